"""Answers the conformance runner. The argument maps each type's id to its module and name."""

import json
import sys
from importlib import import_module
from pathlib import Path

from python import zodx

types = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
for line in sys.stdin.buffer:
    request = json.loads(line)
    module, name = types[request["type"]]
    decode = getattr(import_module(f"python.{module}"), name)
    try:
        answer = {"ok": True, "json": json.dumps(zodx.parse(decode, request["json"]))}
    except ValueError as error:
        answer = {"ok": False, "path": getattr(error, "path", []), "message": str(error)}
    print(json.dumps(answer), flush=True)
