"""Adds the jar to the wheel, and keeps what the build leaves behind in target/."""

import os
import shutil
import subprocess
from xml.etree import ElementTree

from setuptools import setup
from setuptools.command.build_py import build_py

JAR = "target/proxlab.jar"
SCRATCH = "target/python"


class BuildWithJar(build_py):  # type: ignore[misc]
    def run(self) -> None:
        # The launcher builds the jar only if it is missing or stale, but Windows cannot run it.
        command = "sh proxlab --version" if os.name == "posix" else "mvn -B -q -DskipTests package"
        subprocess.run(command, shell=True, check=True)
        shutil.rmtree(self.build_lib, ignore_errors=True)
        super().run()
        shutil.copy(JAR, os.path.join(self.build_lib, "proxlab"))


os.makedirs(SCRATCH, exist_ok=True)
setup(
    version=ElementTree.parse("pom.xml").findtext("{*}version", "").replace("-SNAPSHOT", ".dev0"),
    license="Apache-2.0",
    cmdclass={"build_py": BuildWithJar},
    options={"build": {"build_base": SCRATCH}, "egg_info": {"egg_base": SCRATCH}},
)
