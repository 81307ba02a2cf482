"""Makes the page's copy of three.js: the parts that it uses, in one file. It needs npm, which users do not."""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path

PACKAGES = ("three@0.188.0", "esbuild@0.28.2")
STATIC = Path(__file__).resolve().parent.parent / "generator" / "web" / "static"


def main() -> None:
    names = sorted(
        set(re.findall(r"\bTHREE\.(\w+)", (STATIC / "model.js").read_text(encoding="utf-8"))) - {"OrbitControls"}
    )
    entry = f'export {{ {", ".join(names)} }} from "three";\n'
    entry += 'export { OrbitControls } from "three/addons/controls/OrbitControls.js";\n'
    npm = shutil.which("npm") or "npm"
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "entry.js").write_text(entry, encoding="utf-8")
        subprocess.run([npm, "install", "--prefix", ".", "--no-audit", "--no-fund", *PACKAGES], cwd=folder, check=True)
        banner = f"/* {PACKAGES[0]}, in part. MIT licence: see three.LICENSE.txt. Made by tools/bundle_three.py. */"
        options = ["--bundle", "--minify", "--format=esm", "--legal-comments=none", f"--banner:js={banner}"]
        command = [npm, "exec", "--", "esbuild", "entry.js", *options, f"--outfile={STATIC / 'three.min.js'}"]
        subprocess.run(command, cwd=folder, check=True)
        shutil.copyfile(Path(folder, "node_modules", "three", "LICENSE"), STATIC / "three.LICENSE.txt")


if __name__ == "__main__":
    main()
