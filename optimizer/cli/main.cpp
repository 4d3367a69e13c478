#include "fluxfront/command_line.hpp"

int main(int argc, char** argv) { return fluxfront::command_line(argc, argv); }
