"""A hospital's record system, on python-hl7 and on loopback. It ends by itself.

hospital.py PORT FOLDER [ORDER_PORT]

It files the results that come to PORT in FOLDER/record.json before it acknowledges them, so it can be killed and
started again. It sends each FOLDER/*.order to ORDER_PORT until that is acknowledged.
"""
import asyncio
import json
import os
import pathlib
import signal
import sys

import hl7
import hl7.mllp

port, folder, *order_port = sys.argv[1:]
record_path = pathlib.Path(folder) / "record.json"
record = {"results": {}, "filed": [], "repeats": 0, "orders": []}
if record_path.exists():
    record = json.loads(record_path.read_text())


def commit():
    draft = record_path.with_suffix(".new")
    draft.write_text(json.dumps(record))
    os.replace(draft, record_path)


def field(segment, number):
    return str(segment[number]) if number < len(segment) else ""


def file_results(message):
    """Value by value, as receivers do: what a message does not name stays as it was."""
    control_id = field(message.segment("MSH"), 10)
    if any(filed["control_id"] == control_id for filed in record["filed"]):
        record["repeats"] += 1
        return
    patient = field(message.segment("PID"), 3).split("^")[0]
    for segment in message:
        if str(segment[0]) == "OBR":
            filler = field(segment, 3).split("^")[0]
            result = record["results"].setdefault(f"{patient} {filler}", {"values": {}, "reports": {}})
            result.update(status=field(segment, 25), placer=field(segment, 2).split("^")[0])
            record["filed"].append({"control_id": control_id, "test": filler, "status": result["status"]})
        elif str(segment[0]) == "OBX":
            kept = result["reports" if field(segment, 2) == "ED" else "values"]
            code = field(segment, 3).split("^")[0]
            if field(segment, 11) in ("D", "W"):
                kept.pop(code, None)
            else:
                kept[code] = field(segment, 5)[:40]


async def take_result(reader, writer):
    try:
        message = await reader.readmessage()
    except (asyncio.IncompleteReadError, ConnectionError):
        return
    print("received", flush=True)
    await asyncio.sleep(0.01)
    file_results(message)
    commit()
    await asyncio.sleep(0.01)
    writer.writemessage(message.create_ack("AA"))
    writer.close()


async def send_order(path):
    reader, writer = await hl7.mllp.open_hl7_connection("127.0.0.1", int(order_port[0]), encoding="utf-8")
    try:
        writer.writemessage(hl7.parse(path.read_bytes(), encoding="utf-8"))
        print("ordered", flush=True)
        answer = await asyncio.wait_for(reader.readmessage(), 10)
    finally:
        writer.close()
    if field(answer.segment("MSA"), 1) == "AA":
        record["orders"].append(path.stem)
        commit()


async def main():
    await hl7.mllp.start_hl7_server(take_result, "127.0.0.1", int(port), encoding="utf-8", limit=1 << 24)
    print("listening", flush=True)
    while True:
        for path in sorted(pathlib.Path(folder).glob("*.order")):
            try:
                if path.stem not in record["orders"]:
                    await send_order(path)
            except (OSError, asyncio.IncompleteReadError, asyncio.TimeoutError):
                break
        await asyncio.sleep(0.02)


signal.alarm(3600)
asyncio.run(main())
