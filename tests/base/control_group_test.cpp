#include "base/control_group.h"

#include <map>

#include "support/catch.h"
#include "support/temp_folder.h"

namespace mwclique::testing {
namespace {

// The root of a system that lists these groups, and has these files under /sys/fs/cgroup.
class FakeSystem {
 public:
  FakeSystem(const std::string& groups, const std::map<std::string, std::string>& files) {
    add("proc/self/cgroup", groups);
    for (const auto& [name, text] : files) add("sys/fs/cgroup/" + name, text + '\n');
  }

  std::uint64_t cores() const { return group_cores(folder_.path("")).value_or(0); }
  std::uint64_t bytes() const { return group_memory_bytes(folder_.path("")).value_or(0); }

 private:
  void add(const std::string& name, const std::string& text) const {
    std::filesystem::create_directories(std::filesystem::path(folder_.path(name)).parent_path());
    folder_.write(name, text);
  }

  TempFolder folder_;
};

}  // namespace

TEST_CASE("a quota of version 2 is rounded up to whole cores") {
  CHECK(FakeSystem("0::/\n", {{"cpu.max", "200000 100000"}}).cores() == 2);
  CHECK(FakeSystem("0::/\n", {{"cpu.max", "125000 50000"}}).cores() == 3);
  CHECK(FakeSystem("0::/\n", {{"cpu.max", "1000 100000"}}).cores() == 1);
}

TEST_CASE("a quota of version 1 is that of the cpu controller alone") {
  const FakeSystem system("5:cpuset:/other\n4:cpu,cpuacct:/job\n0::/\n",
                          {{"cpu/cpu.cfs_quota_us", "-1"},
                           {"cpu/cpu.cfs_period_us", "100000"},
                           {"cpu/job/cpu.cfs_quota_us", "150000"},
                           {"cpu/job/cpu.cfs_period_us", "50000"},
                           {"cpu/other/cpu.cfs_quota_us", "100000"},
                           {"cpu/other/cpu.cfs_period_us", "100000"}});
  CHECK(system.cores() == 3);
}

TEST_CASE("the tightest of the groups around the process counts") {
  const FakeSystem system("0::/pods/pod.slice:cri:7/task\n",
                          {{"pods/cpu.max", "800000 100000"},
                           {"pods/memory.max", "1000"},
                           {"pods/pod.slice:cri:7/cpu.max", "400000 100000"},
                           {"pods/pod.slice:cri:7/task/cpu.max", "max 100000"},
                           {"pods/pod.slice:cri:7/task/memory.max", "2000"}});
  CHECK(system.cores() == 4);
  CHECK(system.bytes() == 1000);
}

TEST_CASE("a container may have only its own group mounted") {
  const FakeSystem system("3:memory:/docker/7/inner\n2:cpuacct,cpu:/docker/7\n",
                          {{"cpu/cpu.cfs_quota_us", "200000"},
                           {"cpu/cpu.cfs_period_us", "100000"},
                           {"memory/memory.limit_in_bytes", "9223372036854771712"},
                           {"memory/inner/memory.limit_in_bytes", "4096"}});
  CHECK(system.cores() == 2);
  CHECK(system.bytes() == 4096);
}

TEST_CASE("absent, unlimited and unreadable groups limit nothing") {
  CHECK(FakeSystem("", {}).cores() == 0);
  CHECK(FakeSystem("nonsense\n0::\n", {}).cores() == 0);
  for (const char* text : {"max 100000", "", "100000", "100000 0"})
    CHECK(FakeSystem("0::/\n", {{"cpu.max", text}}).cores() == 0);
  CHECK(FakeSystem("0::/\n", {{"memory.max", "max"}}).bytes() == 0);
}

}  // namespace mwclique::testing
