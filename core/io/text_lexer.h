// Splits the text format into statements: `head: body`, or `head = body`.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/draft.h"

namespace redblue {

struct Token {
  enum class Kind : char { Word, Quoted, Colon, Equals, Comma, Open, Close, And, Or, Not, Other };
  Kind kind;
  Mention text;

  bool is_name() const { return kind == Kind::Word || kind == Kind::Quoted; }
};

struct Statement {
  int line = 0;
  std::vector<Token> head;  // empty if the line has neither `:` nor `=`
  bool equals = false;
  std::vector<Token> body;
};

std::vector<Statement> read_statements(std::string_view source, NameTable& names);

// An unquoted word as a keyword, and otherwise nothing.
std::string keyword_of(const Token& token, const NameTable& names);

// Whether the lexer would read this text as one word.
bool is_one_word(std::string_view text);

}  // namespace redblue
