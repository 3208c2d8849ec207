# Finds the libraries that are only headers. The Emscripten build takes them from this system too, but knows
# none of its folders. CMAKE_PREFIX_PATH names further places.
function(find_headers folder header)
  find_path(${folder}_PARENT ${folder}/${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH ${ARGN})
endfunction()
