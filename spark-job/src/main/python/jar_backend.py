"""Builds the wheel for pip: the jar, and the Python package that is in it.

The jar is the one that the variable ODP_SCREEN_JAR names, and else Maven builds it from the checkout.
"""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

from setuptools import build_meta

_HERE = Path(__file__).resolve().parent


def build_wheel(
    wheel_directory: str, config_settings: dict[str, str] | None = None, metadata_directory: str | None = None
) -> str:
    """The hook of PEP 517. pip takes the wheel's metadata from the wheel, so none was prepared."""
    target = os.path.abspath(wheel_directory)
    jar = Path(os.environ.get("ODP_SCREEN_JAR") or _built_jar()).resolve()
    start = os.getcwd()
    with tempfile.TemporaryDirectory() as staged:
        _stage(jar, Path(staged))
        os.chdir(staged)
        try:
            return str(build_meta.build_wheel(target, config_settings))
        finally:
            os.chdir(start)


def _built_jar() -> Path:
    roots = [folder for folder in _HERE.parents if (folder / "spark-job" / "pom.xml").is_file()]
    maven = shutil.which("mvn")
    if not roots:
        raise SystemExit("error: odpscreen is built from a whole checkout, and this folder is outside one.")
    if maven is None:
        raise SystemExit(
            "error: building odpscreen needs Maven (mvn) and a JDK, 17 or later. "
            "Install them, or name a built odp-screen.jar in the variable ODP_SCREEN_JAR."
        )
    command = [maven, "--batch-mode", "--quiet", "--projects", "spark-job", "-Dmaven.test.skip=true", "package"]
    if subprocess.run(command, cwd=roots[0], check=False).returncode != 0:
        raise SystemExit("error: Maven could not build odp-screen.jar; its log is above. It needs a JDK, 17 or later.")
    return roots[0] / "spark-job" / "target" / "odp-screen.jar"


def _stage(jar: Path, folder: Path) -> None:
    """The package, its version and its licence all come from the jar, so that they can't disagree."""
    with zipfile.ZipFile(jar) as archive:
        archive.extractall(folder, [name for name in archive.namelist() if name.endswith((".py", "/py.typed"))])
        properties = archive.read("odpscreen/data/result/version.properties").decode()
        (folder / "LICENSE").write_bytes(archive.read("META-INF/LICENSE"))
    version = re.findall(r"(?m)^version *= *(\S+)", properties)[0]
    (folder / "VERSION").write_text(version.replace("-SNAPSHOT", ".dev0"))
    shutil.copy(jar, folder / "odpscreen" / "odp-screen.jar")
    shutil.copy(_HERE / "pyproject.toml", folder)
