"""The process that FreeCAD talks to: one JSON request a line in, one JSON reply a line out.

A request is {"call": name, ...arguments}. A reply is {"value": ...} or {"error": {"field", "problem"}}.
It ends when its input is closed, which happens however FreeCAD ends.
"""

import gc
import json
import os
import queue
import threading
from typing import Any

from beltcad import kernel
from beltcad.errors import InputError, KernelError


def _listen(requests: "queue.SimpleQueue[bytes]") -> None:
    # From a copy: on Windows, a blocked read of standard input itself stalls the loading of libraries.
    with os.fdopen(os.dup(0), "rb") as source:
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        for line in source:
            requests.put(line)
    os._exit(0)


def _reply(line: bytes) -> dict[str, Any]:
    try:
        from beltcad.cli.worker_calls import answer

        return {"value": answer(**json.loads(line))}
    except InputError as error:
        return {"error": {"field": error.field, "problem": error.problem}}
    except KernelError as error:
        return {"error": {"field": "", "problem": str(error)}}
    except Exception as error:
        return {"error": {"field": "", "problem": f"internal fault ({error!r}); please report it"}}


def serve() -> None:
    gc.set_threshold(100_000)  # the kernel loads a sixth faster
    kernel.load_lightly()
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # whatever a library prints must not reach the pipe
    requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(requests,), daemon=True).start()
    while True:
        replies.write(json.dumps(_reply(requests.get())).encode() + b"\n")
        replies.flush()


if __name__ == "__main__":
    serve()
