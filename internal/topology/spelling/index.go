package spelling

import (
	"slices"
	"sort"
	"strings"
	"unicode/utf8"
)

// Index tells whether a name is a near miss of any other, without reading them all. [Suggest] then has one to offer.
//
// The names are in a trie, so a search costs much the same however many there are. It descends letter by
// letter, and branches where it spends one of its two edits. It spends the second only in the later half
// of a name, where few names are left; two edits in the earlier half are found by searching backward.
type Index struct {
	forward, backward trie            // in lower case
	whole, stems      map[string]bool // in lower case: as they are, and unqualified
	loose             map[string]bool // as [Loose] has them
}

// editsInNearMiss is stricter than a suggestion, which only follows an error: MH-12 is no slip for B-12.
func editsInNearMiss(letters int) int { return min(min(letters/3, 1)+letters/8, mostEdits) }

// longestSearched keeps a search short. A longer name is near only to itself, as [Loose] has it or with qualifiers aside.
const longestSearched = 100

// NewIndex makes an index of names.
func NewIndex(names []string) *Index {
	x := &Index{whole: make(map[string]bool, len(names)), stems: make(map[string]bool, len(names))}
	x.loose = make(map[string]bool, len(names))
	var forward, backward [][]rune
	for _, name := range names {
		lower := strings.ToLower(name)
		if !x.whole[lower] && utf8.RuneCountInString(lower) <= longestSearched+mostEdits {
			forward = append(forward, []rune(lower))
			backward = append(backward, reversed(lower))
		}
		x.whole[lower] = true
		x.loose[Loose(name)] = true
		x.stems[unqualified(lower)] = true
	}
	slices.SortFunc(forward, slices.Compare)
	slices.SortFunc(backward, slices.Compare)
	x.forward = trieOf(forward, 0)
	x.backward = trieOf(backward, 0)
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
	if x.loose[Loose(typed)] || x.stems[lower] || x.whole[unqualified(lower)] {
		return true
	}
	letters := []rune(lower)
	if len(letters) > longestSearched {
		return false
	}
	reaches := func(t *trie, letters []rune) bool {
		return t.reaches(letters, progress{half: (len(letters) + 1) / 2, typed: numberless(string(letters))})
	}
	return reaches(&x.forward, letters) || reaches(&x.backward, reversed(lower))
}

// trie is the names that share a start, which ends in letter.
type trie struct {
	letter   rune
	isName   bool
	pattern  string // of that name, as [numberless] has it
	branches []trie // by letter
}

// trieOf takes names that share their first depth letters, sorted and each once.
func trieOf(names [][]rune, depth int) trie {
	var t trie
	if len(names) > 0 && len(names[0]) == depth {
		t.isName = true
		t.pattern = numberless(string(names[0]))
		names = names[1:]
	}
	for len(names) > 0 {
		letter := names[0][depth]
		count := sort.Search(len(names), func(i int) bool { return names[i][depth] > letter })
		branch := trieOf(names[:count], depth+1)
		branch.letter = letter
		t.branches = append(t.branches, branch)
		names = names[count:]
	}
	return t
}

// under is the names that go on with a letter, or nil.
func (t *trie) under(letter rune) *trie {
	if t == nil {
		return nil
	}
	for i := range t.branches {
		if t.branches[i].letter == letter {
			return &t.branches[i]
		}
	}
	return nil
}

// progress is how far a search has come.
type progress struct {
	depth int
	spent int    // edits
	half  int    // the letters in the later half of the typed name
	typed string // as [numberless] has it
}

func (p progress) after(letters, edits int) progress {
	return progress{p.depth + letters, p.spent + edits, p.half, p.typed}
}

// reaches reports whether the rest of a typed name can be made the rest of some name.
func (t *trie) reaches(rest []rune, p progress) bool {
	if t == nil {
		return false
	}
	if t.isName && p.spent+len(rest) <= editsInNearMiss(p.depth) && t.pattern != p.typed {
		return true
	}
	if len(rest) > 0 && t.under(rest[0]).reaches(rest[1:], p.after(1, 0)) {
		return true
	}
	if p.spent > 0 && len(rest) > p.half {
		return false
	}
	longest := p.depth + len(rest) + mostEdits - p.spent // of the names still in reach
	if p.spent >= editsInNearMiss(longest) {
		return false
	}
	if len(rest) > 0 && t.reaches(rest[1:], p.after(0, 1)) {
		return true
	}
	if len(rest) > 1 && t.under(rest[1]).under(rest[0]).reaches(rest[2:], p.after(2, 1)) {
		return true
	}
	for i := range t.branches {
		next := &t.branches[i]
		if next.reaches(rest, p.after(1, 1)) || len(rest) > 0 && next.reaches(rest[1:], p.after(1, 1)) {
			return true
		}
	}
	return false
}
