// Time for the phases of a run. clock.c reads the system's; a wasm build imports the host's.
#pragma once

// Milliseconds since some fixed moment.
double tq_now_ms(void);
