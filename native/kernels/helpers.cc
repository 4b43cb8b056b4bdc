#include "kernels/helpers.h"

#include <chrono>
#include <utility>

namespace exact_sign {
namespace {

using Clock = std::chrono::steady_clock;

// Waking a thread takes about this long, and the next column often comes sooner.
constexpr std::chrono::microseconds kSpinTime(50);
constexpr std::chrono::seconds kIdleTime(1);

template <typename Condition>
bool SpinUntil(const Condition& holds) {
  const Clock::time_point deadline = Clock::now() + kSpinTime;
  while (!holds()) {
    if (Clock::now() > deadline) return false;
  }
  return true;
}

}  // namespace

Helpers::~Helpers() {
  {
    const std::lock_guard lock(mutex_);
    is_closing_ = true;
  }
  wake_.notify_all();
  for (Helper& helper : helpers_) {
    if (helper.thread.joinable()) helper.thread.join();
  }
}

void Helpers::Share(Job& job, size_t count) {
  {
    const std::lock_guard lock(mutex_);
    StartThreads(count);
    job_ = &job;
    helpers_wanted_ = static_cast<ptrdiff_t>(count);
    ++round_;
  }
  wake_.notify_all();
  WorkOn(job, false);
  job_ = nullptr;
  while (!SpinUntil([&] { return inside_ == 0; })) std::this_thread::yield();
  if (thrown_) std::rethrow_exception(std::exchange(thrown_, nullptr));
}

void Helpers::WorkOn(Job& job, bool is_helper) {
  try {
    job.Work(is_helper);
  } catch (...) {
    const std::lock_guard lock(mutex_);
    thrown_ = std::current_exception();
  }
}

void Helpers::StartThreads(size_t count) {
  helpers_.remove_if([](Helper& helper) {
    if (helper.has_ended) helper.thread.join();
    return !helper.thread.joinable();
  });
  try {
    while (helpers_.size() < count) {
      Helper& helper = helpers_.emplace_back();
      helper.thread =
          std::thread([this, &helper, round = round_.load()] { RunHelper(helper, round); });
    }
  } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch)
    // The system has no thread to spare. Those that did start, and the owner, do the work.
  }
}

void Helpers::RunHelper(Helper& self, uint64_t seen_round) {
  while (AwaitRound(self, seen_round)) {
    seen_round = round_;
    ++inside_;
    Job* const job = job_;
    if (job != nullptr && helpers_wanted_-- > 0) WorkOn(*job, true);
    --inside_;
  }
}

bool Helpers::AwaitRound(Helper& self, uint64_t seen_round) {
  const auto has_begun = [&] { return round_ != seen_round; };
  if (SpinUntil(has_begun)) return true;
  std::unique_lock lock(mutex_);
  wake_.wait_for(lock, kIdleTime, [&] { return is_closing_ || has_begun(); });
  self.has_ended = is_closing_ || !has_begun();
  return !self.has_ended;
}

}  // namespace exact_sign
