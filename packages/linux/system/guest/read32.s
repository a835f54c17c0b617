# A 32-bit program that copies one read() from standard input to standard output.
        .lcomm buffer, 4096
        .globl _start
_start: mov $3, %eax            # read
        mov $0, %ebx
        mov $buffer, %ecx
        mov $4096, %edx
        int $0x80
        mov %eax, %edx
        mov $4, %eax            # write
        mov $1, %ebx
        int $0x80
        mov $1, %eax            # exit
        mov $0, %ebx
        int $0x80
