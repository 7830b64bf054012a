package spelling

import (
	"slices"
	"sort"
	"strings"
)

// Index tells whether [Suggest] would have a name to offer, without reading all names.
//
// The names are sorted, so those that share a start are a range. A search narrows the range letter by
// letter, and branches only where it spends one of its two edits. Its time depends on the lengths of the
// names and on their alphabet, and only by a logarithm on their number.
type Index struct {
	names [][]rune        // in lower case, sorted, and each once
	whole map[string]bool // the same
	stems map[string]bool // and unqualified
}

// longestSearched keeps a search short. A longer name is near only to itself, case and qualifiers aside.
const longestSearched = 100

// NewIndex makes an index of names.
func NewIndex(names []string) *Index {
	x := &Index{whole: make(map[string]bool, len(names)), stems: make(map[string]bool, len(names))}
	for _, name := range names {
		lower := strings.ToLower(name)
		if !x.whole[lower] {
			x.names = append(x.names, []rune(lower))
		}
		x.whole[lower] = true
		x.stems[unqualified(lower)] = true
	}
	slices.SortFunc(x.names, slices.Compare)
	return x
}

// HasNear reports whether typed could be a slip for one of the names.
func (x *Index) HasNear(typed string) bool {
	lower := strings.ToLower(typed)
	if x.whole[lower] || x.stems[lower] || x.whole[unqualified(lower)] {
		return true
	}
	letters := []rune(lower)
	return len(letters) <= longestSearched && branch{names: x.names}.reaches(letters, 0)
}

// branch is the names that share their first depth letters.
type branch struct {
	names [][]rune
	depth int
}

// under is the names that go on with a letter.
func (b branch) under(letter rune) branch {
	from := func(least rune) int {
		return sort.Search(len(b.names), func(i int) bool { return len(b.names[i]) > b.depth && b.names[i][b.depth] >= least })
	}
	return branch{b.names[from(letter):from(letter+1)], b.depth + 1}
}

// reaches reports whether the rest of a typed name can be made the rest of some name, with spent edits used already.
func (b branch) reaches(rest []rune, spent int) bool {
	if len(b.names) == 0 {
		return false
	}
	endsHere := len(b.names[0]) == b.depth
	if endsHere && spent+len(rest) <= editsInName(b.depth) {
		return true
	}
	if len(rest) > 0 && b.under(rest[0]).reaches(rest[1:], spent) {
		return true
	}
	if spent == mostEdits {
		return false
	}
	if len(rest) > 0 && b.reaches(rest[1:], spent+1) {
		return true
	}
	if len(rest) > 1 && b.under(rest[1]).under(rest[0]).reaches(rest[2:], spent+1) {
		return true
	}
	if endsHere {
		b.names = b.names[1:]
	}
	for len(b.names) > 0 {
		next := b.under(b.names[0][b.depth])
		if next.reaches(rest, spent+1) || len(rest) > 0 && next.reaches(rest[1:], spent+1) {
			return true
		}
		b.names = b.names[len(next.names):]
	}
	return false
}
