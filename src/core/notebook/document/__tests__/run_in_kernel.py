"""Runs cells in one of sparkmagic's real kernels, and reports what each did.

Reads a JSON list of cells on standard input. The argument is the kernel's module.
"""

import json
import os
import sys
import tempfile
from pathlib import Path

from jupyter_client.manager import KernelManager

# Records the steps that would reach Livy. `report` also clears the slate.
SETUP = """
import json
import sparkmagic.utils.configuration as settings

shell = get_ipython()
shell.run_line_magic("xmode", "Minimal")
if PLAIN:
    shell.run_line_magic("load_ext", "sparkmagic.magics")
magics = shell.magics_manager.registry["RemoteSparkMagics" if PLAIN else "KernelMagics"]
steps = []
magics._do_not_call_start_session = lambda line: steps.append("start")
magics._do_not_call_delete_session = lambda line: steps.append("delete")
magics.spark_controller.get_all_sessions_endpoint = lambda endpoint: []

def report(pose_as_live):
    seen = json.dumps([settings.session_configs(), steps])
    steps.clear()
    settings.override("session_configs", None)
    magics.session_started = pose_as_live
    return seen.encode().hex()
"""


def main(module: str, folder: Path) -> None:
    kernel = folder / "kernels" / "tested"
    kernel.mkdir(parents=True)
    argv = [sys.executable, "-m", module, "-f", "{connection_file}"]
    (kernel / "kernel.json").write_text(json.dumps({"argv": argv, "display_name": ""}))
    # With no address at all, nothing can be contacted by mistake.
    config = {"kernel_python_credentials": {"url": "invalid:"}, "use_auto_viz": False}
    (folder / "config.json").write_text(json.dumps(config))
    for name in ("JUPYTER_PATH", "SPARKMAGIC_CONF_DIR", "IPYTHONDIR", "HOME"):
        os.environ[name] = str(folder)

    manager = KernelManager(kernel_name="tested")
    manager.start_kernel(stdout=sys.stderr)
    client = manager.client()

    def run(code: str, expression: str = "0") -> str:
        reply = client.execute(
            code, user_expressions={"it": expression}, stop_on_error=False, reply=True
        )
        result = reply["content"]["user_expressions"].get("it", {})
        return str(result.get("data", {}).get("text/plain", ""))

    def report(pose_as_live: bool) -> list[object]:
        seen = run("", f"report({pose_as_live})")
        return list(json.loads(bytes.fromhex(seen.strip("'"))))

    try:
        client.start_channels()
        client.wait_for_ready(timeout=90)
        is_plain = module == "ipykernel_launcher"
        run("", f"exec({SETUP!r}, globals().update(PLAIN={is_plain}))")
        report(pose_as_live=False)
        results = []
        for cell in json.load(sys.stdin):
            run(cell)
            stored, steps = report(pose_as_live=True)
            run(cell)
            _, live_steps = report(pose_as_live=False)
            restarts = live_steps == ["delete", "start"]
            results.append({"stored": stored, "starts": bool(steps), "restarts": restarts})
        json.dump(results, sys.stdout)
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1], Path(scratch))
