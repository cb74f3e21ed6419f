#pragma once

void registerListBenchmarks();
