package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"time"
)

// packer makes an archive of one executable.
type packer func(name string, program []byte) ([]byte, error)

const executable = 0o755

// stamp is fixed, so that one commit always gives the same checksums.
var stamp = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)

func zipOf(name string, program []byte) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: stamp}
	header.SetMode(executable)
	entry, err := archive.CreateHeader(header)
	if err != nil {
		return nil, err
	}
	_, err = entry.Write(program)
	err = errors.Join(err, archive.Close())
	return out.Bytes(), err
}

func tarOf(name string, program []byte) ([]byte, error) {
	var out bytes.Buffer
	compressed := gzip.NewWriter(&out)
	archive := tar.NewWriter(compressed)
	header := &tar.Header{Name: name, Mode: executable, Size: int64(len(program)), ModTime: stamp}
	if err := archive.WriteHeader(header); err != nil {
		return nil, err
	}
	_, err := archive.Write(program)
	err = errors.Join(err, archive.Close(), compressed.Close())
	return out.Bytes(), err
}
