using System.Text;
using Solver.Core.Formats;

namespace Solver.Roads.Addresses;

/// <summary>An address book with a file for each entry, so that runs side by side lose none.</summary>
public sealed class AddressFolder(string folder) : IAddressBook
{
    public async Task<IReadOnlyDictionary<string, string>> ReadAsync(
        IReadOnlyList<string> keys, CancellationToken cancellation)
    {
        var texts = new Dictionary<string, string>();
        foreach (var key in keys.Where(key => File.Exists(PathOf(key))))
        {
            texts[key] = await File.ReadAllTextAsync(PathOf(key), cancellation);
        }

        return texts;
    }

    public Task WriteAsync(string key, string? text, CancellationToken cancellation)
    {
        Directory.CreateDirectory(folder);
        if (text is null)
        {
            File.Delete(PathOf(key));
        }
        else
        {
            AtomicFile.Write(PathOf(key), stream => stream.Write(Encoding.UTF8.GetBytes(text)));
        }

        return Task.CompletedTask;
    }

    private string PathOf(string key) => Path.Join(folder, $"{key}.json");
}
