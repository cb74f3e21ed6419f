#pragma once

/// To run after the others, since the live one takes ten minutes and holds a window's memory.
void registerOcclusionBenchmarks();
