#pragma once

void registerResearchBenchmarks();
