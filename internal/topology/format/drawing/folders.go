package drawing

import (
	"cmp"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// folder is a folder, a document or a whole file.
type folder struct {
	name       string
	unticked   bool
	isFile     bool
	ofManholes bool
	parent     *folder
}

// hiddenBy is the nearest folder, from this one up, that is unticked. Either may be nil.
func (f *folder) hiddenBy() *folder {
	for f != nil && !f.unticked {
		f = f.parent
	}
	return f
}

// listName is the name of the nearest folder, from this one up, that is named after manholes, or else its own. The folder may be nil.
func (f *folder) listName() string {
	list := f
	for list != nil && !list.ofManholes {
		list = list.parent
	}
	return cmp.Or(list, f, &folder{}).name
}

func isFolder(tag string) bool { return tag == "Folder" || tag == "Document" }

func isUnticked(visibility *element) bool {
	text := document.Trim(string(visibility.text))
	return text == "0" || text == "false"
}

// The fields that a placemark has by where it stands.
const (
	folderKey     = "folder"
	visibilityKey = "visibility"
)

// addFolderFields leaves fields of those names alone, where the placemark's data has its own.
func (f *Feature) addFolderFields() {
	add := func(key, text string) {
		isOwn := func(item document.Node) bool { return strings.EqualFold(item.Key, key) }
		if !slices.ContainsFunc(f.fields.Items, isOwn) {
			f.fields.Items = append(f.fields.Items, document.Node{Kind: document.Scalar, Key: key, KeyAt: f.at, Text: text, At: f.at})
		}
	}
	f.fields.Items = slices.Grow(f.fields.Items, 2)
	add(folderKey, f.folderName())
	if f.isHidden() {
		add(visibilityKey, "0")
	} else {
		add(visibilityKey, "1")
	}
}

func (f *Feature) folderName() string { return cmp.Or(f.folder, &folder{}).name }

func (f *Feature) isHidden() bool { return f.unticked || f.folder.hiddenBy() != nil }
