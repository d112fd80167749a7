hashlab_header_library(doctest doctest/doctest.h doctest-dev)

# Every result goes through it, so it is optimised even where the tests are not.
add_library(json_value STATIC json_value.cpp)
target_include_directories(json_value PUBLIC .)
target_link_libraries(json_value PUBLIC hashlab_core)
target_compile_options(json_value PRIVATE -O1)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/json_value\\.cpp$")
if(EMSCRIPTEN)
  # It reads files, and is there for the sanitizers.
  list(FILTER sources EXCLUDE REGEX "/fuzz_test\\.cpp$")
endif()
add_executable(core_tests ${sources})
target_link_libraries(core_tests PRIVATE hashlab_core json_value doctest_headers)
# Assertions become one call each, which compiles much faster.
target_compile_definitions(core_tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
hashlab_compile_by_folder(core_tests ${sources})
hashlab_precompile(core_tests front_door.hpp)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)

if(EMSCRIPTEN)
  # Only the code under test needs the shipped optimisation level.
  target_compile_options(core_tests PRIVATE -O0)
  # The linker keeps the first copy of an inline function, so the optimised ones must come before the tests'.
  target_link_options(core_tests PRIVATE -Wl,--whole-archive $<TARGET_FILE:hashlab_core>
                      $<TARGET_FILE:json_value> -Wl,--no-whole-archive)
  # One file, because older Emscripten loaders cannot fetch a separate .wasm under Node 20.
  target_link_options(core_tests PRIVATE -O1 -sSINGLE_FILE -sENVIRONMENT=node -sEXIT_RUNTIME)
  set_target_properties(core_tests PROPERTIES SUFFIX .cjs)
else()
  target_link_libraries(core_tests PRIVATE fuzz_targets)
endif()

add_test(NAME core COMMAND core_tests)
