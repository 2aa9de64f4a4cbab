"""Run the tests with each dependency at the lowest version that setup.cfg allows.

The environment is made in a scratch folder, and is not kept. Arguments go to pytest.
"""

import re
import subprocess
import sys
from configparser import ConfigParser
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).parent.parent
USERS_EXTRAS = ("fr", "align", "dask", "readers")


def lowest_versions(config: Path) -> list[str]:
    """A pin for each requirement of users. One that states no lower bound is an error."""
    setup = ConfigParser()
    setup.read(config, "utf-8")
    lists = [setup["options"]["install_requires"]]
    lists += [setup["options.extras_require"][extra] for extra in USERS_EXTRAS]
    pins = []
    for requirement in " ".join(lists).split():
        if not (bound := re.match(r"([\w.-]+)(?:\[.*\])?[>=]=([\d.]+)", requirement)):
            sys.exit(f"Error: {requirement} has no lower bound in {config.name}.")
        pins.append(f"{bound[1]}=={bound[2]}")
    return pins


def main() -> int:
    with TemporaryDirectory() as folder:
        pins = Path(folder, "lowest.txt")
        pins.write_text("\n".join(lowest_versions(ROOT / "setup.cfg")), "utf-8")
        python = Path(folder, "Scripts" if sys.platform == "win32" else "bin", "python")
        project = f"{ROOT}[{','.join(USERS_EXTRAS)},dev]"
        steps: list[list[object]] = [
            [sys.executable, "-m", "venv", folder],
            [
                python,
                "-m",
                "pip",
                "install",
                "--quiet",
                "--constraint",
                pins,
                "--editable",
                project,
            ],
            [python, "-m", "pytest", *sys.argv[1:]],
        ]
        for step in steps:
            if code := subprocess.run(list(map(str, step)), cwd=ROOT).returncode:
                return code
    return 0


if __name__ == "__main__":
    sys.exit(main())
