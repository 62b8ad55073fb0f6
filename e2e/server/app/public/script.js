(window.ran ??= []).push('file');
