using System.Buffers.Text;

namespace Solver.Core.Cities.Files;

/// <summary>Writes lines of numbers as the contest wants them: ASCII, single spaces and LF.</summary>
internal sealed class NumberWriter(Stream stream)
{
    /// <summary>A sign, 19 digits and a separator.</summary>
    private const int MostBytesPerNumber = 21;

    private readonly byte[] _buffer = new byte[64 * 1024];
    private int _held;

    public void WriteLine(params ReadOnlySpan<long> numbers)
    {
        if (_held + (numbers.Length * MostBytesPerNumber) > _buffer.Length)
        {
            Flush();
        }

        foreach (var number in numbers)
        {
            Utf8Formatter.TryFormat(number, _buffer.AsSpan(_held), out var bytes);
            _held += bytes;
            _buffer[_held++] = (byte)' ';
        }

        _buffer[_held - 1] = (byte)'\n';
    }

    public void Flush()
    {
        stream.Write(_buffer, 0, _held);
        _held = 0;
    }
}
