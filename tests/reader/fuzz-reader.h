/* The entry point that libFuzzer calls, and that test-fuzz.c calls in its place. */

#pragma once

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput (const uint8_t *data, size_t size);
