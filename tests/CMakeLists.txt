find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

pulmo_layer(pulmo_test_support support pulmo_formats GTest::gtest GTest::gmock)
target_compile_definitions(pulmo_test_support PUBLIC PULMO_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                     PULMO_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

pulmo_layer(pulmo_fuzz_targets fuzz pulmo_devices pulmo_test_support)
target_compile_options(pulmo_fuzz_targets PRIVATE -O0)
if(PULMO_FUZZ)
    add_executable(pulmo_fuzz tools/Fuzzer.cpp)
    target_link_options(pulmo_fuzz PRIVATE -fsanitize=fuzzer)
else()
    # Only libFuzzer can link it, but every build and the linter check it.
    add_library(pulmo_fuzz OBJECT tools/Fuzzer.cpp)
endif()
target_link_libraries(pulmo_fuzz PRIVATE pulmo_fuzz_targets)

function(pulmo_tests name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "FOLDERS;LIBRARIES;HEADERS")
    pulmo_sources(sources ${arg_FOLDERS})
    add_executable(${name} ${sources})
    target_link_libraries(${name} PRIVATE pulmo_test_support ${arg_LIBRARIES})
    target_precompile_headers(${name} PRIVATE <gmock/gmock.h> ${arg_HEADERS})
    target_compile_options(${name} PRIVATE -O0)
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                         PROPERTIES ENVIRONMENT "RC_PARAMS=seed=20261221 max_success=100")
endfunction()

pulmo_tests(pulmo_analysis_tests FOLDERS signal reference spirometry occlusion monitoring ecg acoustic formats devices
            LIBRARIES pulmo_fuzz_targets GTest::gtest_main rapidcheck HEADERS <QtCore>)

if(NOT PULMO_SANITIZE)
    pulmo_tests(pulmo_product_tests FOLDERS archive challenge clinic contract exchange orders reports e2e server gui
                LIBRARIES pulmo_workstation pulmo_server Qt6::Test HEADERS <QtWidgets> <QTest>)
    add_dependencies(pulmo_product_tests pulmo pulmodesk)
    gtest_discover_tests(pulmo_product_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 TEST_PREFIX "PostgreSQL."
                         TEST_FILTER "ArchiveTest.*:ClinicTest.*:ImporterTest.*:Interrupter.*:RintEquations.*:SlowTrials.*:StudiesTest.*:LabRunsTest.*:StudyExports.*:Roles.*:AccountsTest.*:AuditTest.*:SigningTest.*:PatientAdminTest.*:MonitorTest.*:DeclineAlertTest.*:StoredNotices.*:BackupTest.*:Durability.*:EcgLabTest.*:IntervalsAndMvv.*:Uploads.*:Portal.*:Phones.*:Delivery.*:GdtFolder.*:WatchedFolder.*:Mappings.*:ListImports.*:LongLists.*:Cohorts.*:ReleasedArchive.*:ReleasedResults.*:Checksums.*:SignedResults.*:PhysicianTexts.*:AcceptedFiles.*:ReassignmentTest.*:HistoryTest.*:MergeTest.*:Misfiled.*:FollowingUp.*:ChangedRecords.*:FhirDelivery.*:VisitMessages.*:HeightForAge.*:ImportDoubts.*:Restores.*:ErasedCopies.*:SignInPlaces.*:SignedImport.*:StoredBtps.*:BtpsCommand.*:Twins.*:ChallengeImport.*:ChallengeRunsTest.*:Corrections.*:Cancellations.*:TypedResultsTest.*:LungTests.*:LargeImport.*:BatchHeight.*:DosesTest.*:Upgrade.*:SigningLock.*:Templates.*:VisitsTest.*:OrderIntakes.*:OrderLinks.*:SentUpdates.*:OrderFolders.*:OrderListening.*:OrderCommands.*:NddAnswers.*:OrderedResults.*:VisitReports.*:ValueKinds.*:QualityControlTest.*"
                         PROPERTIES ENVIRONMENT "PULMO_TEST_ENGINE=postgresql")

    add_subdirectory(firmware)

    find_package(benchmark REQUIRED)
    pulmo_sources(sources bench)
    add_executable(pulmo_bench ${sources})
    target_link_libraries(pulmo_bench PRIVATE pulmo_workstation benchmark::benchmark)
    target_compile_definitions(pulmo_bench PRIVATE PULMO_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                   PULMO_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
    add_dependencies(pulmo_bench pulmo pulmodesk)

    add_executable(pulmo_pin_archive EXCLUDE_FROM_ALL tools/PinArchive.cpp)
    target_link_libraries(pulmo_pin_archive PRIVATE pulmo_reports pulmo_devices)

    add_executable(pulmo_screenshots tools/Screenshots.cpp)
    target_link_libraries(pulmo_screenshots PRIVATE pulmo_workstation)
endif()

add_subdirectory(race)
