#include "io/text_lexer.h"

#include <algorithm>
#include <optional>

#include "io/json_document.h"
#include "io/source_text.h"
#include "model/errors.h"
#include "model/limits.h"

namespace redblue {
namespace {

using Kind = Token::Kind;

struct Symbol {
  std::string_view text;
  std::optional<Kind> kind;  // absent for white space
};

// A longer symbol stands before its prefix.
constexpr Symbol kSymbols[] = {
    {" ", {}},           {"\t", {}},          {"\u00a0", {}},      {"\u2009", {}},       {"\u200b", {}},
    {"\u202f", {}},      {"\u3000", {}},      {"\ufeff", {}},      {":=", Kind::Equals}, {":", Kind::Colon},
    {"：", Kind::Colon}, {"=>", Kind::Other}, {"=", Kind::Equals}, {",", Kind::Comma},   {";", Kind::Comma},
    {"，", Kind::Comma}, {"(", Kind::Open},   {"[", Kind::Open},   {"{", Kind::Open},    {")", Kind::Close},
    {"]", Kind::Close},  {"}", Kind::Close},  {"&&", Kind::And},   {"&", Kind::And},     {"∧", Kind::And},
    {"/\\", Kind::And},  {"*", Kind::And},    {"·", Kind::And},    {"||", Kind::Or},     {"|", Kind::Or},
    {"∨", Kind::Or},     {"\\/", Kind::Or},   {"+", Kind::Or},     {"!", Kind::Not},     {"~", Kind::Not},
    {"¬", Kind::Not},    {"->", Kind::Other}, {"^", Kind::Other},  {"⊕", Kind::Other},   {"→", Kind::Other},
    {"↔", Kind::Other},  {"⇒", Kind::Other},  {"<", Kind::Other},  {">", Kind::Other}};

constexpr std::string_view kOpeningQuote = "“";
constexpr std::string_view kClosingQuote = "”";

const Symbol* symbol_at(std::string_view text) {
  for (const Symbol& symbol : kSymbols) {
    if (text.starts_with(symbol.text)) return &symbol;
  }
  return nullptr;
}

bool starts_quote(std::string_view text) { return text.starts_with('"') || text.starts_with(kOpeningQuote); }

std::size_t word_length(std::string_view text) {
  const auto plain = [](char c) {
    return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  };
  std::size_t length = 0;
  for (; length < text.size(); ++length) {
    if (plain(text[length])) continue;
    const std::string_view rest = text.substr(length);
    if (rest[0] == '#' || starts_quote(rest) || symbol_at(rest)) break;
  }
  return length;
}

class LineLexer {
 public:
  LineLexer(std::string_view text, int line, NameTable& names) : rest_(text), line_(line), names_(names) {}

  // `room` is how many more tokens the file may have.
  Statement read(std::size_t room) {
    Statement statement{line_, {}, false, {}};
    while (!rest_.empty() && rest_[0] != '#') {
      const std::optional<Token> token = next();
      if (!token) continue;
      if (room-- == 0) throw over_limit("names and memberships", limits::kMemberships, line_);
      const bool separates = token->kind == Kind::Colon || token->kind == Kind::Equals;
      if (!separates || !statement.head.empty()) {
        statement.body.push_back(*token);
        continue;
      }
      if (statement.body.empty()) throw InputError("a name is missing before the : or =", line_);
      statement.head = std::exchange(statement.body, {});
      statement.equals = token->kind == Kind::Equals;
      read_free_text(statement);
    }
    return statement;
  }

 private:
  Token token(Kind kind, std::string_view text) { return {kind, {names_.add(text), line_}}; }

  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::optional<Token> next() {
    if (starts_quote(rest_)) return quoted();
    if (const std::size_t length = word_length(rest_)) return token(Kind::Word, take(length));
    const Symbol& symbol = *symbol_at(rest_);
    take(symbol.text.size());
    return symbol.kind ? std::optional(token(*symbol.kind, symbol.text)) : std::nullopt;
  }

  Token quoted() {
    const bool curly = rest_[0] != '"';
    std::size_t end = curly ? rest_.find(kClosingQuote) : 1;
    while (!curly && end < rest_.size() && rest_[end] != '"') end += rest_[end] == '\\' ? 2 : 1;
    if (end >= rest_.size()) throw InputError("a quote is not closed", line_);
    if (curly) {
      const std::string_view text = take(end).substr(kOpeningQuote.size());
      take(kClosingQuote.size());
      return token(Kind::Quoted, text);
    }
    const std::string_view literal = take(end + 1);
    if (literal.find('\\') == std::string_view::npos) return token(Kind::Quoted, literal.substr(1, end - 1));
    try {
      return token(Kind::Quoted, JsonDocument(literal).root().string());
    } catch (const InputError&) {
      throw InputError("a quoted name has a bad escape: write a backslash as \\\\", line_);
    }
  }

  // A title, label or caveat needs no quotes: it runs to the end of the line, or to a comment.
  void read_free_text(Statement& statement) {
    const std::string keyword = keyword_of(statement.head[0], names_);
    const bool free_text =
        statement.head.size() == 1 ? keyword == "title" : keyword == "label" || keyword == "caveat";
    if (!free_text || statement.equals || starts_quote(trimmed(rest_))) return;
    statement.body.push_back(token(Kind::Quoted, trimmed(take(rest_.find('#')))));
  }

  std::string_view rest_;
  int line_;
  NameTable& names_;
};

bool joins(const Token& token, const NameTable& names) {
  const std::string keyword = keyword_of(token, names);
  return token.kind == Kind::And || token.kind == Kind::Or || token.kind == Kind::Comma || keyword == "and" ||
         keyword == "or";
}

// A line without a head goes on from the one before if a comma, an operator or a bracket says so.
bool continues(const Statement& previous, const Statement& next, const NameTable& names) {
  if (!next.head.empty()) return false;
  return previous.body.empty() || previous.body.back().kind == Kind::Open ||
         next.body[0].kind == Kind::Close || joins(previous.body.back(), names) || joins(next.body[0], names);
}

}  // namespace

std::vector<Statement> read_statements(std::string_view source, NameTable& names) {
  std::vector<Statement> statements;
  std::size_t room = 2 * std::size_t{limits::kMemberships + limits::kNames};
  for (int line = 1; !source.empty(); ++line) {
    const std::size_t end = std::min(source.find_first_of("\r\n"), source.size());
    Statement statement = LineLexer(source.substr(0, end), line, names).read(room);
    source.remove_prefix(std::min(source.size(), end + (source.substr(end).starts_with("\r\n") ? 2 : 1)));
    room -= statement.head.size() + statement.body.size();

    const auto is_comma = [](const Token& token) { return token.kind == Kind::Comma; };
    if (statement.head.empty() && std::all_of(statement.body.begin(), statement.body.end(), is_comma))
      continue;
    if (!statements.empty() && continues(statements.back(), statement, names)) {
      statements.back().body.insert(statements.back().body.end(), statement.body.begin(),
                                    statement.body.end());
    } else {
      if (count(statements) == 2 * limits::kNames) throw over_limit("names", limits::kNames, line);
      statements.push_back(std::move(statement));
    }
  }
  return statements;
}

std::string keyword_of(const Token& token, const NameTable& names) {
  if (token.kind != Kind::Word) return "";
  const std::string word = lower_case(names[token.text.name]);
  return word == "at-least" || word == "at_least" ? "atleast" : word;
}

bool is_one_word(std::string_view text) { return !text.empty() && word_length(text) == text.size(); }

}  // namespace redblue
