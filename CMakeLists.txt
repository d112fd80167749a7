cmake_minimum_required(VERSION 3.20)
project(hashlab LANGUAGES CXX)

option(HASHLAB_UNITY "Compile the files of each folder as one, which is several times faster" ON)
option(HASHLAB_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(HASHLAB_COVERAGE "Count the lines that run, for gcov" OFF)
option(HASHLAB_FUZZ "Build tests/fuzz for libFuzzer, with both sanitizers; needs Clang" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Fused multiply-adds would make results differ between machines.
add_compile_options(-Wall -Wextra -ffp-contract=off)

if(EMSCRIPTEN)
  add_compile_options(-Oz -fwasm-exceptions -msimd128)
  # With growth allowed, a failed allocation throws std::bad_alloc instead of aborting.
  add_link_options(-fwasm-exceptions -msimd128 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB)
  # Defaults that differ between versions. Newer ones would give the stack only 64 kB.
  add_link_options(-sTOTAL_STACK=5MB -sINITIAL_MEMORY=16MB)
  if(EMSCRIPTEN_VERSION VERSION_LESS 4)
    add_link_options(-sWASM_BIGINT)
  else()
    # Node 20 and Safari 17 know only this encoding of exceptions.
    add_compile_options(-sWASM_LEGACY_EXCEPTIONS)
    add_link_options(-sWASM_LEGACY_EXCEPTIONS)
  endif()
elseif(HASHLAB_SANITIZE OR HASHLAB_FUZZ)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  # -Og leaves so much less code to instrument that it compiles as fast as -O0.
  add_compile_options(${sanitizers} -Og -g1 -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
  add_link_options(${sanitizers})
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_SYSTEM_NAME STREQUAL Linux)
    # Each check has data with pointers in it, which would all be relocated at every start.
    add_compile_options(-fno-pie)
    add_link_options(-no-pie)
  endif()
elseif(HASHLAB_COVERAGE)
  add_compile_options(--coverage)
  add_link_options(--coverage)
endif()
if(HASHLAB_FUZZ)
  add_compile_options(-O1 -fsanitize=fuzzer-no-link)
endif()

# An interface target for the header-only library that has `header`. The library's folder is linked into
# the build tree, because the folder around it holds the host's libc, which Emscripten must not see.
function(hashlab_header_library name header debian_package)
  find_path(${name}_INCLUDE_DIR ${header}
            PATHS /usr/local/include /usr/include /opt/homebrew/include NO_CMAKE_FIND_ROOT_PATH)
  if(NOT ${name}_INCLUDE_DIR)
    message(FATAL_ERROR "<${header}> was not found. Install ${name} (on Debian: apt-get install "
                        "${debian_package}), or pass -D${name}_INCLUDE_DIR=<the folder that holds ${name}/>.")
  endif()
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
  file(CREATE_LINK ${${name}_INCLUDE_DIR}/${name} ${PROJECT_BINARY_DIR}/include/${name} SYMBOLIC)
  add_library(${name}_headers INTERFACE)
  target_include_directories(${name}_headers SYSTEM INTERFACE ${PROJECT_BINARY_DIR}/include)
endfunction()

# Most of the compiler's time goes on headers, so the files of one folder are compiled as one. Their private
# names must therefore differ.
function(hashlab_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${HASHLAB_UNITY} UNITY_BUILD_MODE GROUP)
  foreach(source ${ARGN})
    get_filename_component(folder ${source} DIRECTORY)
    file(RELATIVE_PATH group ${PROJECT_SOURCE_DIR} ${folder})
    string(MAKE_C_IDENTIFIER ${group} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# The headers that nearly every folder reads, and any others given, are read once. That would defeat a
# compiler cache.
function(hashlab_precompile target)
  if(HASHLAB_UNITY AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <cmath> <functional> <map> <numeric> <set>
                              ${PROJECT_SOURCE_DIR}/core/base/scenario.hpp ${ARGN})
  endif()
endfunction()

hashlab_header_library(boost boost/multiprecision/cpp_int.hpp libboost-dev)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS core/*.cpp)
add_library(hashlab_core STATIC ${sources})
target_include_directories(hashlab_core PUBLIC core)
target_link_libraries(hashlab_core PRIVATE boost_headers)
if(EMSCRIPTEN)
  # Boost's checks name their files, and the module must not tell where it was built.
  target_compile_options(hashlab_core PRIVATE -ffile-prefix-map=${PROJECT_BINARY_DIR}/=)
endif()
hashlab_compile_by_folder(hashlab_core ${sources})
hashlab_precompile(hashlab_core)

# Hot loops live in *_kernel.cpp, the only files optimised for speed. What they call must be inlined or defined
# in a kernel: of an inline function that other files use too, the linker may keep a slow copy.
file(GLOB_RECURSE kernels CONFIGURE_DEPENDS core/*_kernel.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
if(EMSCRIPTEN)
  # Emscripten turns inlining off on seeing -Oz, and a later -O3 does not turn it back on.
  set_source_files_properties(${kernels} PROPERTIES COMPILE_OPTIONS "-O3;-finline-functions")
  # Probe loops gain nothing from unrolling, and wasm's SIMD multiplies 64-bit numbers slowly.
  set_source_files_properties(
    core/subjects/table/strategies/counted_kernel.cpp core/subjects/chart/algorithm/trial_kernel.cpp
    PROPERTIES COMPILE_OPTIONS "-O2;-finline-functions;-fno-unroll-loops;-fno-vectorize;-fno-slp-vectorize")
elseif(NOT CMAKE_BUILD_TYPE)
  set_source_files_properties(${kernels} PROPERTIES COMPILE_OPTIONS -O1)
endif()

enable_testing()
add_subdirectory(tests/core)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
else()
  add_executable(timed_run EXCLUDE_FROM_ALL tests/bench/timed_run.cpp)
  target_link_libraries(timed_run PRIVATE hashlab_core)
  add_subdirectory(tests/fuzz)
endif()
