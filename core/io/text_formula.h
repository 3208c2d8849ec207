// Reads `name = formula`. AND binds more tightly than OR.
#pragma once

#include <vector>

#include "io/draft.h"
#include "io/text_lexer.h"

namespace redblue {

// Adds the gate to the draft, followed by one for each inner operator: name.1, name.2 and so on.
void read_formula(Mention name, const std::vector<Token>& tokens, Draft& draft);

// Whether a keyword means something in a formula, so that a name spelt like it needs quotes.
bool is_formula_keyword(const std::string& keyword);

}  // namespace redblue
