// Preloaded into a process, it takes all but a few of its thread keys.

#include <pthread.h>

#include <vector>

namespace {

constexpr size_t kLeft = 24;

[[gnu::constructor]] void UseUpKeys() {
  std::vector<pthread_key_t> keys;
  for (pthread_key_t key{}; pthread_key_create(&key, nullptr) == 0;) keys.push_back(key);
  for (size_t i = 0; i < kLeft; ++i) pthread_key_delete(keys[i]);
}

}  // namespace
