// Textbooks write AND as A.B and NOT as B' or /B, and put probabilities beside the gates. To the lexer
// each of these is a name, and taking it for one in silence would solve another problem.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/draft.h"
#include "io/text_lexer.h"

namespace redblue {

// Looks at the variables that are neither declared nor quoted. Refuses one that is surely no name, and
// adds a caveat where it may be one.
void check_notation(const std::vector<Statement>& statements, Draft& draft);

// How to write what the signs in this word seem to mean, or nothing if it has none.
std::string notation_advice(std::string_view word);

}  // namespace redblue
