! Reads integrals from standard input and prints COLLIER's coefficients, for collier.slow.test.ts.
! A case is: lines, rank, mu^2, the invariants, and each squared mass as two numbers.
! For each coefficient it prints the exponents of 00, 1, 2 and 3, the error that COLLIER states, and
! the coefficients of eps^0, 1/eps and 1/eps^2 in the conventions of LoopTools.
program coefficients
  use collier
  implicit none
  integer, parameter :: top = 6
  double precision, parameter :: zeta2 = 1.6449340668482264d0
  integer :: lines, rank, status, pass, n, a, b, c, case
  double precision :: mu2, p(6), parts(8), errors(0:top)
  double complex :: s(6), m(4), t(0:top/2, 0:top, 0:top, 0:top, 0:2)
  double complex, allocatable :: tb(:,:), ub(:,:), tc(:,:,:), uc(:,:,:), td(:,:,:,:), ud(:,:,:,:)

  call Init_cll(4, top, '')
  call SwitchOffErrStop_cll()
  call SetReqAcc_cll(1d-12)
  case = 0
  do
    read (*, *, iostat=status) lines, rank, mu2, p(1:lines*(lines-1)/2), parts(1:2*lines)
    if (status /= 0) exit
    s = p
    m = dcmplx(parts(1:7:2), parts(2:8:2))
    call SetMuUV2_cll(mu2)
    call SetMuIR2_cll(mu2)
    allocate (tb(0:rank/2, 0:rank), ub(0:rank/2, 0:rank))
    allocate (tc(0:rank/2, 0:rank, 0:rank), uc(0:rank/2, 0:rank, 0:rank))
    allocate (td(0:rank/2, 0:rank, 0:rank, 0:rank), ud(0:rank/2, 0:rank, 0:rank, 0:rank))
    ! The poles are the changes of the result with COLLIER's values for 1/eps and 1/eps^2.
    do pass = 0, 2
      call InitEvent_cll()
      call SetDeltaUV_cll(merge(1d0, 0d0, pass == 1))
      call SetDeltaIR_cll(merge(1d0, 0d0, pass == 1), zeta2 + merge(1d0, 0d0, pass == 2))
      if (lines == 2) then
        call B_cll(tb, ub, s(1), m(1), m(2), rank, errors(0:rank))
        t(0:rank/2, 0:rank, 0, 0, pass) = tb
      else if (lines == 3) then
        call C_cll(tc, uc, s(1), s(2), s(3), m(1), m(2), m(3), rank, errors(0:rank))
        t(0:rank/2, 0:rank, 0:rank, 0, pass) = tc
      else
        call D_cll(td, ud, s(1), s(2), s(3), s(4), s(5), s(6), m(1), m(2), m(3), m(4), rank, &
                   errors(0:rank))
        t(0:rank/2, 0:rank, 0:rank, 0:rank, pass) = td
      end if
    end do
    deallocate (tb, ub, tc, uc, td, ud)
    do n = 0, rank/2
      do a = 0, rank - 2*n
        do b = 0, merge(rank - 2*n - a, 0, lines > 2)
          do c = 0, merge(rank - 2*n - a - b, 0, lines > 3)
            write (*, '(a, 5i7, 7es26.16e3)') '=', case, n, a, b, c, errors(2*n + a + b + c), &
              t(n, a, b, c, 0), t(n, a, b, c, 1:2) - t(n, a, b, c, 0)
          end do
        end do
      end do
    end do
    case = case + 1
  end do
end program coefficients
