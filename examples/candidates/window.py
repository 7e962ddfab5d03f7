#!/usr/bin/env python3
"""A candidate with four commands. Try: osmesa check --candidate examples/candidates/window.py"""
import json
import sys

RGBA, UNSIGNED_BYTE, COLOR_BUFFER_BIT = 0x1908, 0x1401, 0x4000
UNSUPPORTED = {"unsupported": "only RGBA bytes are cleared, drawn and read"}


class Window:
    def __init__(self, width: int, height: int) -> None:
        self.pixels = {(x, y): [0] * 4 for x in range(width) for y in range(height)}
        self.background = [0] * 4

    def answer(self, request: list) -> dict:
        match request:
            case ["clearColor", *color]:
                self.background = [round(255 * min(1, max(0, part))) for part in color]
            case ["clear", mask]:
                if mask & COLOR_BUFFER_BIT:
                    self.pixels = dict.fromkeys(self.pixels, self.background)
            case ["drawPixels", width, height, format, type, image] if (format, type) == (RGBA, UNSIGNED_BYTE):
                for at in range(width * height):
                    if (at % width, at // width) in self.pixels:
                        self.pixels[at % width, at // width] = image["data"][4 * at : 4 * at + 4]
            case ["readPixels", x, y, width, height, format, type, out] if (format, type) == (RGBA, UNSIGNED_BYTE):
                places = [(x + i, y + j) for j in range(height) for i in range(width)]
                values = [part for place in places for part in self.pixels.get(place, [0] * 4)]
                return {"outputs": [values + [out.get("fill", 0)] * (out["length"] - len(values))]}
            case _:
                return UNSUPPORTED
        return {}


window = Window(0, 0)
for line in sys.stdin:
    match json.loads(line):
        case ["hello", _]:
            reply = {"returns": 1}
        case ["createContext", {"colorMode": "rgba", "doubleBuffer": False, **options}]:
            window, reply = Window(options["width"], options["height"]), {}
        case request:
            reply = window.answer(request)
    print(json.dumps(reply), flush=True)
