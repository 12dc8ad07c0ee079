// Files travel inside the form's JSON.

export function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve(blob.size ? reader.result.slice(reader.result.lastIndexOf(',') + 1) : '');
    reader.onerror = () => reject(new Error(`${blob.name} cannot be read. Choose it again.`));
    reader.readAsDataURL(blob);
  });
}
