// SPDX-License-Identifier: MIT
/* An SPI controller with spidev on its select, for the system test. It traces the select and every byte. */
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#define BYTES_A_LINE 64

static int error;
module_param(error, int, 0644);
MODULE_PARM_DESC(error, "The errno with which transfers fail, or 0");

static int hold;
module_param(hold, int, 0644);
MODULE_PARM_DESC(hold, "1 stops the next transfer, which makes it 2 and waits for 0");

static void wire_select(struct spi_device *device, bool is_high)
{
	trace_printk("spi_select %d\n", is_high);
}

static int wire_transfer(struct spi_controller *host, struct spi_device *device, struct spi_transfer *transfer)
{
	const u8 *bytes = transfer->tx_buf;
	int length = transfer->len;

	cmpxchg(&hold, 1, 2);
	while (READ_ONCE(hold))
		msleep(10);
	if (error)
		return -error;
	trace_printk("spi_start %u %u %d\n", device->mode, transfer->speed_hz, length);
	for (int at = 0; at < length; at += BYTES_A_LINE)
		trace_printk("spi_bytes %*phN\n", min(BYTES_A_LINE, length - at), bytes + at);
	return 0;
}

static int __init wire_init(void)
{
	/* spidev binds only to the names in its table. */
	struct spi_board_info node = { .modalias = "dh2228fv", .max_speed_hz = 125000000 };
	struct platform_device *parent = platform_device_register_simple("spi-wire", 0, NULL, 0);
	struct spi_controller *host;
	int status;

	if (IS_ERR(parent))
		return PTR_ERR(parent);
	host = spi_alloc_host(&parent->dev, 0);
	if (!host)
		return -ENOMEM;
	host->bus_num = 0;
	host->num_chipselect = 1;
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->set_cs = wire_select;
	host->transfer_one = wire_transfer;
	status = spi_register_controller(host);
	if (status)
		return status;
	return spi_new_device(host, &node) ? 0 : -ENODEV;
}

module_init(wire_init);
MODULE_DESCRIPTION("An SPI controller that traces what is written to it");
MODULE_LICENSE("Dual MIT/GPL");
