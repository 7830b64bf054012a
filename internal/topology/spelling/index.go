package spelling

import (
	"slices"
	"sort"
	"strings"
)

// Index tells whether a name is a near miss of any other, without reading them all. [Suggest] then has one to offer.
//
// The names are sorted, so those that share a start are a range. A search narrows the range letter by
// letter, and branches where it spends one of its two edits. It spends the second only in the later half
// of a name, where few names are left; two edits in the earlier half are found by searching backward.
type Index struct {
	forward, backward [][]rune        // in lower case, sorted, and each once
	whole, stems      map[string]bool // in lower case: as they are, and unqualified
}

// editsInNearMiss is stricter than a suggestion, which only follows an error: MH-12 is no slip for B-12.
func editsInNearMiss(letters int) int { return min(min(letters/3, 1)+letters/8, mostEdits) }

// longestSearched keeps a search short. A longer name is near only to itself, case and qualifiers aside.
const longestSearched = 100

// NewIndex makes an index of names.
func NewIndex(names []string) *Index {
	x := &Index{whole: make(map[string]bool, len(names)), stems: make(map[string]bool, len(names))}
	for _, name := range names {
		lower := strings.ToLower(name)
		if !x.whole[lower] {
			x.forward = append(x.forward, []rune(lower))
			x.backward = append(x.backward, reversed(lower))
		}
		x.whole[lower] = true
		x.stems[unqualified(lower)] = true
	}
	slices.SortFunc(x.forward, slices.Compare)
	slices.SortFunc(x.backward, slices.Compare)
	return x
}

func reversed(name string) []rune {
	letters := []rune(name)
	slices.Reverse(letters)
	return letters
}

// HasNear reports whether typed could be a slip for one of the names.
func (x *Index) HasNear(typed string) bool {
	lower := strings.ToLower(typed)
	if x.whole[lower] || x.stems[lower] || x.whole[unqualified(lower)] {
		return true
	}
	letters := []rune(lower)
	if len(letters) > longestSearched {
		return false
	}
	half := (len(letters) + 1) / 2
	return branch{names: x.forward, half: half}.reaches(letters, 0) || branch{names: x.backward, half: half}.reaches(reversed(lower), 0)
}

// branch is the names that share their first depth letters.
type branch struct {
	names [][]rune
	depth int
	half  int // the letters in the later half of the typed name
}

// under is the names that go on with a letter.
func (b branch) under(letter rune) branch {
	from := func(least rune) int {
		return sort.Search(len(b.names), func(i int) bool { return len(b.names[i]) > b.depth && b.names[i][b.depth] >= least })
	}
	return branch{b.names[from(letter):from(letter+1)], b.depth + 1, b.half}
}

// reaches reports whether the rest of a typed name can be made the rest of some name, with spent edits used already.
func (b branch) reaches(rest []rune, spent int) bool {
	if len(b.names) == 0 {
		return false
	}
	endsHere := len(b.names[0]) == b.depth
	if endsHere && spent+len(rest) <= editsInNearMiss(b.depth) {
		return true
	}
	if len(rest) > 0 && b.under(rest[0]).reaches(rest[1:], spent) {
		return true
	}
	if spent == mostEdits || spent > 0 && len(rest) > b.half {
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
