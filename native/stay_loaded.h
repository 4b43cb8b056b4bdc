// Node unloads an addon when the last worker that has it ends. The C++ library inside the shipped
// binaries takes a thread key at each load and never gives it back, and a process has about a
// thousand. So the addon stays in memory once it is there.

#pragma once

namespace exact_sign {

void StayLoaded();

}  // namespace exact_sign
