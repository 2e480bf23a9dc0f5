// Enough of GCC's policy-based structures for a program that names them and does not use them.
// The hash tables do work, as unordered maps.
#pragma once
#include <functional>
#include <unordered_map>

namespace __gnu_pbds {
struct null_type;
struct rb_tree_tag;
struct splay_tree_tag;
struct ov_tree_tag;
struct pairing_heap_tag;
struct binary_heap_tag;
template <class, class, class, class> class tree_order_statistics_node_update;
template <class, class, class, class> class null_node_update;
template <class Key, class Mapped, class Less = std::less<Key>, class Tag = rb_tree_tag,
          template <class, class, class, class> class Update = null_node_update>
class tree;

template <class Key, class Mapped, class Hash = std::hash<Key>>
using gp_hash_table = std::unordered_map<Key, Mapped, Hash>;
template <class Key, class Mapped, class Hash = std::hash<Key>>
using cc_hash_table = std::unordered_map<Key, Mapped, Hash>;
} // namespace __gnu_pbds
