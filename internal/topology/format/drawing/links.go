package drawing

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
)

// NetworkLink is a reference to another file. None is followed, but a KMZ may hold that file too.
type NetworkLink struct {
	Target string
	At     document.Place
	From   int // the file that has it, as they were parsed

	unticked bool
	folder   *folder
}

// Connect takes the links between the files that were parsed off the list. fileOf finds a link's, or is negative.
// A file that only unticked links lead to becomes unticked.
func (k *KML) Connect(fileOf func(NetworkLink) int) {
	isLinked := make([]bool, len(k.files))
	ticked := make([][]int, len(k.files)) // by file: those that its ticked links lead to
	var outside []NetworkLink
	for _, link := range k.Links {
		to := fileOf(link)
		if to < 0 {
			outside = append(outside, link)
			continue
		}
		if !link.unticked && link.folder.hiddenBy() == nil {
			ticked[link.From] = append(ticked[link.From], to)
		}
		isLinked[to] = true
	}
	k.Links = outside
	var tick func(file int)
	tick = func(file int) {
		if k.files[file].unticked {
			k.files[file].unticked = false
			for _, to := range ticked[file] {
				tick(to)
			}
		}
	}
	for _, file := range k.files {
		file.unticked = true
	}
	isRing := !slices.Contains(isLinked, false) // a viewer then starts from the first
	for file := range k.files {
		if !isLinked[file] || isRing && file == 0 {
			tick(file)
		}
	}
}
