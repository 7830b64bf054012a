package load

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/built"
	"terraform-provider-coreplan/internal/topology/format"
)

// Unknown is a source that Terraform does not know yet.
func Unknown(origin *document.Origin) format.Source {
	return format.Source{Origin: origin, Tree: &document.Node{Kind: document.Unknown}}
}

// ReadFiles makes a source of each file. It stops once they pass the limit on size together.
// argument is the Terraform argument that names them, if any.
func ReadFiles(paths []string, argument string, read func(path string, origin *document.Origin) (format.Source, error)) ([]format.Source, error) {
	sources := make([]format.Source, len(paths))
	bytes := 0
	for i, path := range paths {
		var err error
		sources[i], err = read(path, document.Numbered(path, argument, i))
		if err != nil {
			return nil, err
		}
		bytes += len(sources[i].Text)
		if bytes > document.MaxBytes {
			return nil, document.CheckSize(sources[i].Origin, bytes)
		}
	}
	return sources, nil
}

// ReadFile makes a source of a file. A path may start at the home, with ~.
func ReadFile(path string, origin *document.Origin) (format.Source, error) {
	file, err := open(path)
	if err != nil {
		return format.Source{}, readError(err, origin)
	}
	defer file.Close()
	source, err := Read(file, origin)
	source.FileName = path
	return source, err
}

func open(path string) (*os.File, error) {
	file, err := os.Open(path)
	if rest, fromHome := strings.CutPrefix(filepath.ToSlash(path), "~/"); fromHome && errors.Is(err, fs.ErrNotExist) {
		home, err := os.UserHomeDir()
		if err != nil {
			return nil, err
		}
		return os.Open(filepath.Join(home, rest))
	}
	return file, err
}

// Read makes a source of a stream. It stops at the limit on size.
func Read(r io.Reader, origin *document.Origin) (format.Source, error) {
	var text strings.Builder
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil {
			text.Grow(int(min(info.Size(), document.MaxBytes+1)))
		}
	}
	if _, err := io.Copy(&text, io.LimitReader(r, document.MaxBytes+1)); err != nil {
		return format.Source{}, readError(err, origin)
	}
	if err := document.CheckSize(origin, text.Len()); err != nil {
		return format.Source{}, err
	}
	return format.Source{Origin: origin, Text: text.String()}, nil
}

func readError(err error, origin *document.Origin) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return document.Errorf(origin.Place(), "the file cannot be read: %v. Check the path.", err)
}

// ReadPlan reads a saved plan from a file of YAML or JSON.
func ReadPlan(path string) (*document.Node, error) {
	source, err := ReadFile(path, document.NewOrigin(path, ""))
	if err != nil {
		return nil, err
	}
	tree, err := built.Parse(source.Text, source.Origin)
	if err == nil && !tree.IsSet() {
		return nil, document.Errorf(tree.At, "this file is empty. A command that writes to the file that it reads empties it first: write to another.")
	}
	return tree, err
}
