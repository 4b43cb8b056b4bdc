// Threads that help with a large column. They start when first needed, end when they have been
// idle for a while, and are joined with their owner. None of them keeps a process alive.

#pragma once

#include <atomic>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <list>
#include <mutex>
#include <thread>

namespace exact_sign {

class Job {
 public:
  // Takes pieces of the work until none is left. A helper may call it late, or not at all.
  virtual void Work(bool is_helper) = 0;

 protected:
  ~Job() = default;
};

class Helpers {
 public:
  ~Helpers();

  // Works on `job` with up to `count` helpers. None of them touches it after this returns, or
  // throws. What the job throws on any thread is thrown here.
  void Share(Job& job, size_t count);

 private:
  struct Helper {
    std::thread thread;
    bool has_ended = false;
  };

  void StartThreads(size_t count);
  void WorkOn(Job& job, bool is_helper);
  void RunHelper(Helper& self, uint64_t seen_round);
  // False if it is time to end.
  bool AwaitRound(Helper& self, uint64_t seen_round);

  std::mutex mutex_;
  std::condition_variable wake_;
  std::list<Helper> helpers_;
  bool is_closing_ = false;
  std::exception_ptr thrown_;

  std::atomic<uint64_t> round_ = 0;
  std::atomic<Job*> job_ = nullptr;
  std::atomic<ptrdiff_t> helpers_wanted_ = 0;
  // How many helpers may hold a pointer to the job.
  std::atomic<size_t> inside_ = 0;
};

}  // namespace exact_sign
