Files:
  misplaced-file:
    about: A record's folder gives its class, so the file must be in parties, collections, activities or services.
    wrong: {records/mill-lane.yaml: "name: Mill Lane Library"}
    right: "name: Mill Lane Library"
  not-yaml:
    about: Only files that end with `.yaml` or `.yml` are read. Windows may add `.txt` to a file name and then hide it. A file that is clearly not a record gets only a warning.
    wrong: {records/parties/mill-lane.yaml.txt: "name: Mill Lane Library"}
    right: "name: Mill Lane Library"
  empty-file:
    about: The file is empty, or contains only comments.
    wrong: "# name: Mill Lane Library"
    right: "name: Mill Lane Library"
  not-a-record:
    about: A file must contain one record, and its lines must begin with element names.
    wrong: "- name: Mill Lane Library"
    right: "name: Mill Lane Library"
  two-documents:
    about: In YAML, a line of three hyphens begins another document.
    wrong: "name: Mill Lane Library\n---\ntype: library"
    right: "name: Mill Lane Library\ntype: library"
  merge-conflict:
    about: Two people changed the same lines, and git left both versions in the file.
    wrong: "<<<<<<< mine\nname: Mill Lane Library\n=======\nname: Mill Library\n>>>>>>> main"
    right: "name: Mill Lane Library"
  wrong-encoding:
    about: Files must be UTF-8 or UTF-16. Repertory does not guess other encodings, because a wrong guess would damage names.
    wrong_command: "printf 'name: B\\374cherei' > records/parties/mill-lane.yaml"
    right: "name: Bücherei"
  control-character:
    about: Text pasted from a PDF or an old catalogue can contain invisible characters that XML does not allow.
    wrong: 'name: "Mill\x03 Lane Library"'
    right: "name: Mill Lane Library"
  symbolic-link:
    about: Symbolic links are not followed, because a link could lead to any file on the machine that builds the site.
    wrong_command: ln -s ../../registry.yaml records/parties/mill-lane.yaml
    right: "name: Mill Lane Library"
  unreadable-file:
    about: The system refuses to read the file, or it is a pipe or a device.
    wrong_command: mkfifo records/parties/mill-lane.yaml
    right: "name: Mill Lane Library"
  too-large:
    about: A file, a text, or the nesting in a file is over a limit. The message gives the limit.
    wrong_command: "printf 'name: %0200000d' 0 > records/parties/mill-lane.yaml"
    right: "name: Mill Lane Library"
  unportable-file-name:
    about: Windows and macOS do not tell capitals from small letters in file names, and Windows refuses names such as `aux` and `con`. People who use them could not get a whole copy of the registry.
    beside: {records/parties/mill-lane.yaml: "name: Mill Lane Library"}
    wrong: {records/parties/Mill-Lane.yaml: "key: mill-room\nname: Mill Reading Room"}
    right: {records/parties/mill-room.yaml: "name: Mill Reading Room"}
