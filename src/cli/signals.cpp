#include "cli/signals.h"

#include <unistd.h>

#include <algorithm>
#include <ctime>

#include "cli/command.h"

namespace mwclique::cli {
namespace {

constexpr double kGraceSeconds = 0.2;

// Tools such as timeout signal both a process and its group, which is one request and not two.
constexpr std::chrono::milliseconds kEcho{20};

std::atomic<bool> canceled = false;
std::atomic<bool> save_requested = false;
std::atomic<Clock::time_point> interrupted_at;
std::atomic<const ReadingGuard*> active_guard = nullptr;
timer_t alarm_timer;

void set_alarm(double seconds) {
  const auto whole = static_cast<time_t>(seconds);
  const itimerspec once{{},
                        {whole, static_cast<long>((seconds - static_cast<double>(whole)) * 1e9)}};
  timer_settime(alarm_timer, 0, &once, nullptr);
}

void handle(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigaction(signal, &action, nullptr);
}

// Whoever started the process, such as nohup, may have decided that the signal is not for it.
void handle_unless_ignored(int signal, void (*handler)(int)) {
  struct sigaction inherited {};
  sigaction(signal, nullptr, &inherited);
  if (inherited.sa_handler != SIG_IGN) handle(signal, handler);
}

void cancel(int /*signal*/) {
  if (!canceled.exchange(true) && active_guard != nullptr) set_alarm(kGraceSeconds);
}

// Only a second SIGINT is impatience: after another signal, the first must not cut the save short.
void interrupt(int signal) {
  const Clock::time_point now = Clock::now();
  Clock::time_point first;
  if (interrupted_at.compare_exchange_strong(first, now)) {
    cancel(signal);
  } else if (now - first > kEcho) {
    handle(SIGINT, SIG_DFL);
    raise(SIGINT);
  }
}

}  // namespace

void survive_signals() {
  handle(SIGPIPE, SIG_IGN);
  handle(SIGXFSZ, SIG_IGN);
  handle_unless_ignored(SIGUSR1, [](int /*signal*/) { save_requested = true; });
}

std::atomic<bool>& save_request() {
  return save_requested;
}

Stop stop_on_signals(Clock::time_point start, std::optional<double> time_limit) {
  // A shell ignores SIGINT for whatever a script starts with "&", and the script may still send it.
  handle(SIGINT, interrupt);
  handle(SIGTERM, cancel);
  for (const int signal : {SIGHUP, SIGXCPU, SIGUSR2}) handle_unless_ignored(signal, cancel);
  Stop stop{{}, &canceled};
  if (time_limit) stop.deadline = after(start, *time_limit);
  return stop;
}

KeptHandlers::KeptHandlers() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGXCPU, SIGUSR1, SIGUSR2, SIGPIPE})
    sigaction(signal, nullptr, &actions_[signal]);
  sigset_t held;
  sigemptyset(&held);
  sigaddset(&held, SIGHUP);
  pthread_sigmask(SIG_BLOCK, &held, &mask_);
}

KeptHandlers::~KeptHandlers() {
  for (const auto& [signal, action] : actions_) sigaction(signal, &action, nullptr);
  pthread_sigmask(SIG_SETMASK, &mask_, nullptr);
}

ReadingGuard::ReadingGuard(const Stop& stop, std::string at_time_limit, std::string at_signal,
                           Destination destination)
    : at_time_limit_(std::move(at_time_limit)),
      at_signal_(std::move(at_signal)),
      destination_(std::move(destination)) {
  if (timer_create(CLOCK_MONOTONIC, nullptr, &alarm_timer) != 0) return;
  handle(SIGALRM, give_up);
  if (stop.deadline) {
    const std::chrono::duration<double> left = *stop.deadline - Clock::now();
    set_alarm(std::max(0.0, left.count()) + kGraceSeconds);
  }
  active_guard = this;
  if (canceled) set_alarm(kGraceSeconds);
}

ReadingGuard::~ReadingGuard() {
  if (active_guard.exchange(nullptr) != nullptr) timer_delete(alarm_timer);
}

void ReadingGuard::give_up(int /*signal*/) {
  const ReadingGuard* self = active_guard;
  if (self == nullptr) return;
  const std::string& text = canceled ? self->at_signal_ : self->at_time_limit_;
  _exit(self->destination_.write_in_handler(text) ? kStopped : kFailure);
}

}  // namespace mwclique::cli
