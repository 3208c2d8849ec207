#include "io/text_notation.h"

#include <algorithm>
#include <cstdlib>

#include "model/errors.h"

namespace redblue {
namespace {

constexpr const char* kHowToKeepName = "If it is one name, quote it or declare it in a `variables:` line";

bool is_decimal_digit(char c) { return c >= '0' && c <= '9'; }

// B', /B, or B under a bar. A path such as /dev/disk has a second slash.
bool has_negation_sign(std::string_view word) {
  constexpr std::string_view kEndings[] = {"'", "’", "′", "`", "\u0304", "\u0305"};
  const auto ends_factor = [&](std::string_view sign) {
    return word.ends_with(sign) || word.find(std::string(sign) + ".") != std::string_view::npos;
  };
  return std::any_of(std::begin(kEndings), std::end(kEndings), ends_factor) || word.rfind('/') == 0 ||
         word.find("./") != std::string_view::npos;
}

// Not the full stop of v1.2.
bool has_dot_for_and(std::string_view word) {
  for (std::size_t at = word.find('.'); at != std::string_view::npos; at = word.find('.', at + 1)) {
    if (at + 1 == word.size() || !is_decimal_digit(word[at + 1])) return true;
  }
  return false;
}

// 5, 0.02, 1e-3, 2% or 1/100.
bool is_numeral(const std::string& word) {
  if (word.empty() || !(is_decimal_digit(word[0]) || word[0] == '.') || word.starts_with("0x")) return false;
  char* end = nullptr;
  static_cast<void>(std::strtod(word.c_str(), &end));
  return end != word.c_str() && (*end == '\0' || *end == '%' || *end == '/');
}

// Variables may be numbered 2, 3 or 1.1, 1.2, but not 0.02 or 1e-3.
bool is_surely_quantity(const std::string& numeral) {
  return numeral.starts_with("0.") || numeral[0] == '.' || numeral.find_first_of("-%") != std::string::npos;
}

class NotationCheck {
 public:
  NotationCheck(const std::vector<Statement>& statements, Draft& draft)
      : draft_(draft), is_meant_(draft.names.size()), is_operand_(draft.names.size()) {
    for (const Statement& statement : statements) {
      for (const Token& token : statement.head) is_meant_[token.text.name] = true;
      for (const Token& token : statement.body) note(token);
    }
    for (const Draft::Gate& gate : draft.gates) {
      for (const Mention input : gate.inputs) is_operand_[input.name] |= gate.inputs.size() > 1;
    }
  }

  void run() {
    Mentions doubtful;
    bool numbered = false;
    for (const Mention variable : draft_.variables) {
      if (is_meant_[variable.name]) continue;
      doubtful.push_back(variable);
      numbered |= is_operand_[variable.name] && is_numeral(draft_.names[variable.name]);
    }
    for (const Mention variable : doubtful) {
      const std::string& word = draft_.names[variable.name];
      if (!is_numeral(word)) {
        check_signs(variable);
      } else if (!numbered || is_surely_quantity(word)) {
        throw InputError(
            in_quotes(word) +
                " is a number, and no variable: a formula gives no probability or weight, so leave "
                "it out. " +
                kHowToKeepName,
            variable.line);
      }
    }
  }

 private:
  void note(const Token& token) {
    const std::string& text = draft_.names[token.text.name];
    if (token.kind == Token::Kind::Quoted) is_meant_[token.text.name] = true;
    has_and_ |= token.kind == Token::Kind::And || keyword_of(token, draft_.names) == "and";
    is_algebra_ |= token.kind != Token::Kind::Quoted && (text == "+" || text == "*" || text == "·");
  }

  void check_signs(Mention variable) {
    const std::string& word = draft_.names[variable.name];
    const bool negated = has_negation_sign(word);
    if (!negated && !has_dot_for_and(word)) return;
    const std::string advice = notation_advice(word) + ". " + kHowToKeepName;
    if (is_algebra_ && (negated || !has_and_))
      throw InputError("in " + in_quotes(word) + ", " + advice, variable.line);
    if (std::exchange(negated ? doubted_negation_ : doubted_dot_, true)) return;
    draft_.notes.caveats.push_back(in_quotes(word) + " is read as one variable, as " + advice + ".");
  }

  Draft& draft_;
  std::vector<char> is_meant_;    // quoted or labelled somewhere
  std::vector<char> is_operand_;  // beside another input
  bool has_and_ = false;
  bool is_algebra_ = false;  // written with + and *, as where these signs are usual
  bool doubted_negation_ = false;
  bool doubted_dot_ = false;
};

}  // namespace

void check_notation(const std::vector<Statement>& statements, Draft& draft) {
  NotationCheck(statements, draft).run();
}

std::string notation_advice(std::string_view word) {
  if (has_negation_sign(word)) return "negation cannot be used in a monotone circuit";
  if (has_dot_for_and(word)) return "a full stop does not mean AND: write a & b";
  return word == "@" ? "a vote is written atleast(2, a, b, c)" : "";
}

}  // namespace redblue
