import subprocess

import pytest

# The solver sees these in place of the system's control groups, in a mount namespace of its own.
PRIVATE = ["unshare", "--map-root-user", "--mount"]
MOUNT = 'mount --bind groups /sys/fs/cgroup && mount --bind list /proc/$$/cgroup && exec "$@"'


@pytest.mark.parametrize("listed, files", [
    ("0::/job", {"job/cpu.max": "50000 100000"}),
    ("1:cpu,cpuacct:/job", {"cpu/job/cpu.cfs_quota_us": "100000",
                            "cpu/job/cpu.cfs_period_us": "100000"})], ids=["v2", "v1"])
def test_the_default_thread_count_respects_a_cpu_quota(mw, hopeless, listed, files):
    mw.write("list", listed + "\n")
    for name, text in files.items():
        (mw.folder / "groups" / name).parent.mkdir(parents=True, exist_ok=True)
        mw.write(f"groups/{name}", text + "\n")
    container = [*PRIVATE, "sh", "-c", MOUNT, "sh"]
    if subprocess.run([*container, "true"], cwd=mw.folder).returncode != 0:
        pytest.skip("this system allows no private mounts")
    if mw.json("info")["physical_cores"] == 1:
        pytest.skip("this machine has one core")
    words = [hopeless, "--time-limit", 0.5]
    assert mw.json(*words, launcher=container, code=3)["threads"] == 1
    assert mw.json(*words, "--threads", 2, launcher=container, code=3)["threads"] == 2
    assert mw.json("info", launcher=container)["physical_cores"] == 1
