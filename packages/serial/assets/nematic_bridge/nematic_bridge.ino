// The Nematic bridge: drives a parallel LCD from an Arduino Uno or Nano, as told over the serial port.
// It knows no controller and no wiring, since the host sends both.
// docs/inside/bridge-protocol.md defines the protocol.
// MIT licence.

#include "bus.h"
#include "inputs.h"
#include "link.h"
#include "protocol.h"

// After a change here, give serial() the same baudRate.
const unsigned long BAUD_RATE = 115200;

const unsigned int ANNOUNCE_EVERY_MS = 1000;

enum Phase { STARTING, GREETED, CONFIGURED };

Phase phase = STARTING;
Step steps[STEP_SLOTS];
unsigned long announcedAt;

// The answer to the latest request. A repeat of that request gets it again, and is not carried out.
Message answer;

// Turns the answer into a failure. Returns false, so that a handler can end with it.
bool fail(uint8_t reason, uint8_t detail) {
  answer.start(FAILED, answer.sequence());
  answer.add(reason);
  answer.add(detail);
  return false;
}

void identify() {
  const uint8_t identity[] = {
    'N', 'M', OLDEST_VERSION, NEWEST_VERSION, WINDOW_BYTES, MOST_PAYLOAD, STEP_SLOTS, NUM_DIGITAL_PINS,
  };
  for (uint8_t byte : identity) answer.add(byte);
  inputs::stop();
  phase = GREETED;
}

bool configure(const uint8_t *payload, uint8_t length) {
  if (length < sizeof(Wiring) || length > sizeof(Wiring) + MOST_INPUTS) return fail(MALFORMED, length);
  const Wiring &wiring = *reinterpret_cast<const Wiring *>(payload);
  if (wiring.flags & ~KNOWN_FLAGS) return fail(UNSUPPORTED, wiring.flags);
  for (uint8_t at = offsetof(Wiring, data); at < length; at++) {
    if (payload[at] != NO_PIN && !isFreePin(payload[at])) return fail(BAD_PIN, payload[at]);
  }

  inputs::stop();
  for (uint8_t pin = FIRST_FREE_PIN; pin < NUM_DIGITAL_PINS; pin++) {
    pinMode(pin, INPUT);
    digitalWrite(pin, LOW);  // This also ends PWM.
  }
  bus::begin(wiring);
  inputs::begin(payload + sizeof(Wiring), length - sizeof(Wiring));
  memset(steps, 0, sizeof steps);
  phase = CONFIGURED;
  return true;
}

bool perform(const Step &step, uint8_t byte) {
  if (step.kind == 0 || step.kind > READ) return fail(UNSUPPORTED, step.kind);
  if (step.kind == READ && (answer.isFull() || !bus::canRead())) return fail(MALFORMED, READ);
  if (!bus::awaitReady(step)) return fail(STAYS_BUSY, bus::lastStatus);
  const uint8_t read = bus::perform(step, byte);
  if (step.kind == READ) answer.add(read);
  return true;
}

bool runSteps(uint8_t operation, Reader &reader) {
  const Step &step = steps[(operation >> 3) & 0x0f];
  const uint8_t form = operation & 0x07;
  uint8_t count = form == TO_THE_END ? reader.left() : form >= COUNTED ? reader.byte() : form;
  const uint8_t repeated = form == REPEATED ? reader.byte() : 0;
  if (reader.overran || (form != REPEATED && count > reader.left())) return fail(MALFORMED, operation);
  while (count--) {
    if (!perform(step, form == REPEATED ? repeated : reader.byte())) return false;
  }
  return true;
}

bool run(Reader reader) {
  while (reader.left() > 0) {
    const uint8_t operation = reader.byte();
    if (operation & STEPS) {
      if (!runSteps(operation, reader)) return false;
    } else if (operation < DEFINE + STEP_SLOTS) {
      Step &step = steps[operation - DEFINE];
      step.kind = reader.byte();
      step.chips = reader.byte();
      step.statusMask = reader.byte();
      step.busyUs = reader.threeBytes();
    } else if (operation == LEVEL) {
      const uint8_t pin = reader.byte();
      const uint8_t level = reader.byte();
      if (!isFreePin(pin)) return fail(BAD_PIN, pin);
      if (!reader.overran) analogWrite(pin, level);
    } else if (operation == TAKEN) {
      const uint8_t number = reader.byte();
      if (!reader.overran) inputs::forgetBefore(number);
    } else {
      return fail(UNSUPPORTED, operation);
    }
    if (reader.overran) return fail(MALFORMED, operation);
  }
  return true;
}

void serve(const Message &request) {
  const uint8_t type = request.type();
  const uint8_t ahead = (request.sequence() - answer.sequence()) & 0x0f;
  if (type != HELLO && phase == STARTING) return link::notify(STARTED);
  if (type != HELLO && ahead == 0) return link::send(answer);
  if (type != HELLO && ahead != 1) return link::notify(GARBLED);

  answer.start(DONE, request.sequence());
  if (type == HELLO) identify();
  else if (type == CONFIGURE) configure(request.payload(), request.payloadLength());
  else if (type == RUN && phase == CONFIGURED) run(Reader(request));
  else fail(UNSUPPORTED, type);
  link::send(answer);
}

void announce() {
  link::notify(STARTED);
  announcedAt = millis();
}

void setup() {
  Serial.begin(BAUD_RATE);
  Serial.write(uint8_t(0));  // Ends whatever the reset cut short.
  announce();
}

void loop() {
  if (const Message *request = link::receive()) serve(*request);
  if (phase == STARTING && millis() - announcedAt >= ANNOUNCE_EVERY_MS) announce();
  inputs::report();
}
