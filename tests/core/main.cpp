// Catch2 2 makes its main function here. Catch2 3 has it in a library.
#define CATCH_CONFIG_MAIN
#include "catch.h"
