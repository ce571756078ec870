using System.Security.Cryptography;
using System.Text;

namespace Solver.Roads.Calls;

/// <summary>Names a question in a cache, so that neither a key nor a user's text gets into a path.</summary>
internal static class Digest
{
    /// <summary>64 hexadecimal digits.</summary>
    public static string Of(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
