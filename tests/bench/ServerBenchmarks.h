#pragma once

void registerServerBenchmarks();
