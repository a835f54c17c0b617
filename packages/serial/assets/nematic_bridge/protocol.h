// The numbers and layouts of the protocol. docs/inside/bridge-protocol.md explains them.
#pragma once
#include <Arduino.h>

const uint8_t OLDEST_VERSION = 1;
const uint8_t NEWEST_VERSION = 1;

// The Arduino core's receive ring has 64 bytes, and keeps one of them empty.
const uint8_t WINDOW_BYTES = 63;
// A frame adds a header, two bytes of CRC, one of stuffing and the closing zero.
const uint8_t MOST_PAYLOAD = WINDOW_BYTES - 5;
const uint8_t STEP_SLOTS = 16;
const uint8_t MOST_INPUTS = 16;
const uint8_t NO_PIN = 0;

enum MessageType { HELLO = 1, CONFIGURE, RUN, DONE = 8, FAILED, GARBLED, STARTED, INPUTS };
enum Reason { UNSUPPORTED = 1, MALFORMED, BAD_PIN, STAYS_BUSY };
enum Operation { DEFINE = 0x00, LEVEL = 0x10, TAKEN = 0x11, STEPS = 0x80 };
enum StepsForm { TO_THE_END = 0, COUNTED = 6, REPEATED = 7 };
enum StepKind { COMMAND = 1, DATA, WAKE, WAIT, RESET, READ };
enum WiringFlag { CD_WR = 1, SELECT_LOW = 2, KNOWN_FLAGS = 3 };

struct Step {
  uint8_t kind;
  uint8_t chips;
  uint8_t statusMask;
  uint32_t busyUs;
};

// The start of a CONFIGURE payload. The input pins follow it.
struct __attribute__((packed)) Wiring {
  uint8_t flags;
  uint16_t setupNs, pulseNs, holdNs, cycleNs;
  uint16_t patienceMs;
  uint8_t data[8];
  uint8_t mode;  // RS or C/D
  uint8_t read;  // R/W or RD
  uint8_t strobe[2];
  uint8_t select[2];
  uint8_t reset;
};

// A header byte and a payload, with room for the CRC.
struct Message {
  uint8_t bytes[1 + MOST_PAYLOAD + 2];
  uint8_t length;

  void start(uint8_t type, uint8_t sequence) {
    bytes[0] = type << 4 | sequence;
    length = 1;
  }
  void add(uint8_t byte) { bytes[length++] = byte; }
  bool isFull() const { return payloadLength() == MOST_PAYLOAD; }
  uint8_t type() const { return bytes[0] >> 4; }
  uint8_t sequence() const { return bytes[0] & 0x0f; }
  const uint8_t *payload() const { return bytes + 1; }
  uint8_t payloadLength() const { return length - 1; }
};

// Reads a payload, and never past its end.
struct Reader {
  const uint8_t *at, *end;
  bool overran = false;

  explicit Reader(const Message &message) : at(message.payload()), end(at + message.payloadLength()) {}
  uint8_t left() const { return end - at; }
  uint8_t byte() {
    overran |= at == end;
    return overran ? 0 : *at++;
  }
  uint32_t threeBytes() {
    uint32_t value = 0;
    for (uint8_t shift = 0; shift < 24; shift += 8) value |= uint32_t(byte()) << shift;
    return value;
  }
};
