// Objects. One generated list of fields serves both reading and writing.

#ifndef ZODX_OBJECTS_HPP
#define ZODX_OBJECTS_HPP

#include <cstddef>
#include <map>
#include <string>

#include "dictionary.hpp"
#include "nullish.hpp"
#include "wrappers.hpp"

namespace zodx {
namespace codec {

template <class Value>
class FieldReader {
 public:
  FieldReader(Context& context, Value object) : context_(context), entries_(object) {}

  // Inlined, these know the key, so its hash and most of the comparison are worked out in advance.

  template <class T, class Rule = Plain>
  ZODX_INLINE bool required(Text key, T& out, const Rule& rule = Rule()) {
    const Entry* entry = entries_.take(key);
    if (!entry) return context_.failure.missing(key);
    return rule.read(context_, entry->value.as<Value>(), out) || context_.failure.at_key(key);
  }

  /// The member already holds its default.
  template <class T, class Rule = Plain>
  ZODX_INLINE bool defaulted(Text key, T& out, const Rule& rule = Rule()) {
    const Entry* entry = entries_.take(key);
    if (!entry) return true;
    out = T();
    return rule.read(context_, entry->value.as<Value>(), out) || context_.failure.at_key(key);
  }

  template <class Optional, class Rule = Plain>
  ZODX_INLINE bool optional(Text key, Optional& out, const Rule& rule = Rule()) {
    const Entry* entry = entries_.take(key);
    return !entry || read_present(entry->value.as<Value>(), out, rule) ||
           context_.failure.at_key(key);
  }

  /// A value that the rule rejects counts as absent.
  template <class Optional, class Rule = Plain>
  bool if_valid(Text key, Optional& out, const Rule& rule = Rule()) {
    if (!optional(key, out, rule)) out.reset();
    return true;
  }

  bool ignore(Text key) {
    entries_.take(key);
    return true;
  }

  /// Some releases of Zod judge the value of `__proto__` like the other keys, before they drop it.
  template <class T, class Rule = Plain>
  bool check_proto(std::map<std::string, T>&, const Rule& rule = Rule()) {
    T dropped = T();
    return defaulted("__proto__", dropped, rule);
  }

  bool no_others() { return entries_.require_all_taken(context_.failure); }

  template <class T, class Rule = Plain>
  bool others(std::map<std::string, T>& out, const Rule& rule = Rule()) {
    const Dictionary<Plain, Rule> dictionary{Plain(), rule};
    return dictionary.template read<Value>(context_, entries_, Proto::dropped, out);
  }

 private:
  template <class Optional, class Rule>
  bool read_present(Value value, Optional& out, const Rule& rule) {
    return rule.read(context_, value, engage(out));
  }

  template <class T, class Rule>
  bool read_present(Value value, Nullish<T>& out, const Rule& rule) {
    out = nullptr;
    return NullableRule<Rule>{rule}.read(context_, value, out);
  }

  Context& context_;
  Entries entries_;
};

/// What becomes of a field that is absent.
enum class Absent { omitted, as_null };

class FieldWriter {
 public:
  FieldWriter(Writer& writer, Absent policy)
      : writer_(writer), policy_(policy), first_key_(writer.declared_keys.size()) {}

  FieldWriter(const FieldWriter&) = delete;
  FieldWriter& operator=(const FieldWriter&) = delete;
  ~FieldWriter() { writer_.declared_keys.resize(first_key_); }

  template <class T, class Rule = Plain>
  bool required(Text key, const T& in, const Rule& rule = Rule()) {
    writer_.declared_keys.push_back(key);
    return (writer_.key(key) && rule.write(writer_, in)) || writer_.failure.at_key(key);
  }

  template <class T, class Rule = Plain>
  bool defaulted(Text key, const T& in, const Rule& rule = Rule()) {
    return required(key, in, rule);
  }

  template <class Optional, class Rule = Plain>
  bool optional(Text key, const Optional& in, const Rule& rule = Rule()) {
    return in ? required(key, *in, rule) : valueless(key, false);
  }

  template <class T, class Rule = Plain>
  bool optional(Text key, const Nullish<T>& in, const Rule& rule = Rule()) {
    return in ? required(key, *in, rule) : valueless(key, in.is_null());
  }

  template <class Optional, class Rule = Plain>
  bool if_valid(Text key, const Optional& in, const Rule& rule = Rule()) {
    return optional(key, in, rule);
  }

  bool ignore(Text) const { return true; }

  template <class T, class Rule = Plain>
  bool check_proto(const std::map<std::string, T>&, const Rule& = Rule()) const {
    return true;
  }

  bool no_others() const { return true; }

  template <class T, class Rule = Plain>
  bool others(const std::map<std::string, T>& in, const Rule& rule = Rule()) {
    for (std::size_t i = first_key_; !in.empty() && i < writer_.declared_keys.size(); ++i) {
      const Text key = writer_.declared_keys[i];
      if (in.count(key.copy()) == 0) continue;
      return writer_.failure.declared_key(key);
    }
    return Dictionary<Plain, Rule>{Plain(), rule}.write(writer_, in);
  }

 private:
  bool valueless(Text key, bool is_null) {
    writer_.declared_keys.push_back(key);
    if (!is_null && policy_ == Absent::omitted) return true;
    return writer_.key(key) && writer_.null();
  }

  Writer& writer_;
  Absent policy_;
  std::size_t first_key_;
};

/// The base of the codec of a generated object, whose `describe` lists the fields.
template <class T, class ChosenParser = Nlohmann, Absent Policy = Absent::omitted>
struct ObjectCodec {
  using Generated = T;
  using Parser = ChosenParser;

  template <class Value>
  static bool read(Context& context, Value value, T& out) {
    if (value.kind() != Kind::object) return context.mismatch("an object", value);
    if (!context.has_stack()) return false;
    FieldReader<Value> fields(context, value);
    return Codec<T>::describe(fields, out);
  }

  static bool write(Writer& writer, const T& in) {
    FieldWriter fields(writer, Policy);
    return writer.open(Kind::object) && Codec<T>::describe(fields, in) &&
           writer.close(Kind::object);
  }
};

}  // namespace codec
}  // namespace zodx

#endif  // ZODX_OBJECTS_HPP
