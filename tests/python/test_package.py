"""What scripts/package leaves beside the wheel."""

import subprocess

import pytest


def test_the_deb_triggers_ldconfig(root):
    packages = list(root.glob("build/mwclique_*.deb"))
    if not packages:
        pytest.skip("scripts/package builds the .deb")
    triggers = subprocess.check_output(["dpkg-deb", "--info", packages[0], "triggers"], text=True)
    assert triggers == "activate-noawait ldconfig\n"
